package org.hiprig.validation.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.vehicle.internal.judging.Waiver;

/** What the author of a change asks of its validation: what it may leave out, and the suites that it should add. */
public record AuthorRequests(List<Waiver> waivers, List<Node> suites) {
    public static final AuthorRequests NONE = new AuthorRequests(List.of(), List.of());

    private static final int FORMAT = 1;

    /** From a file that has the keys {@code waivers} and {@code suite} of a patch. */
    public static AuthorRequests read(Path file) {
        Node document = YamlText.read(file);
        if (document.isNull()) {
            throw Place.of(file).error("the file is empty", "Give it 'waivers' or a 'suite', or leave it out");
        }
        Entry keys = new Entry(document, "a file of waivers");
        YamlText.checkFormat(keys.optional("format").orElse(null), FORMAT);
        AuthorRequests requests = new AuthorRequests(
                keys.optional("waivers")
                        .filter(list -> !list.isNull())
                        .map(Waiver::read)
                        .orElse(List.of()),
                keys.optional("suite").stream().toList());
        keys.refuseOthers();
        return requests;
    }

    AuthorRequests plus(AuthorRequests more) {
        return new AuthorRequests(
                Stream.concat(waivers.stream(), more.waivers.stream()).toList(),
                Stream.concat(suites.stream(), more.suites.stream()).toList());
    }
}
