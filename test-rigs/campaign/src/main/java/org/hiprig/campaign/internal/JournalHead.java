package org.hiprig.campaign.internal;

import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hiprig.input.internal.Place;
import org.hiprig.scenario.internal.ModelRevision;
import org.hiprig.scenario.internal.RunKeys;

/**
 * The first line of a journal.
 *
 * @param campaign a digest of the campaign; empty in format 1, whose digest only release 0.1.0 can compute
 * @param build a digest of the hiprig that wrote it, since another may give the same campaign another digest
 */
record JournalHead(int modelRevision, String campaign, String build) {
    private static final int FORMAT = 2;
    private static final Pattern ANY = Pattern.compile("hiprig campaign journal, format (\\d{1,9}), (.*)");
    private static final Pattern REST = Pattern.compile("model revision (\\d{1,9}), of (\\w+), by (\\w+)");

    static JournalHead of(Campaign campaign) {
        return new JournalHead(
                campaign.scenario().get(RunKeys.MODEL_REVISION), campaign.sha256(), campaign.buildSha256());
    }

    static JournalHead parse(String line, Path file) {
        Place place = new Place(file.toString(), 1);
        Matcher any = ANY.matcher(line);
        if (any.matches()) {
            int format = Integer.parseInt(any.group(1));
            Matcher rest = REST.matcher(any.group(2));
            if (format == 1) {
                return new JournalHead(ModelRevision.FIRST, "", "");
            }
            if (format > FORMAT || (rest.matches() && Integer.parseInt(rest.group(1)) > ModelRevision.NEWEST)) {
                throw place.error(
                        "a later release began this campaign",
                        "Finish it with a newer hiprig, or start again with --force");
            }
            if (rest.matches()) {
                return new JournalHead(Integer.parseInt(rest.group(1)), rest.group(2), rest.group(3));
            }
        }
        throw place.error("this is not the head of a campaign's journal", "Start again with --force");
    }

    String line() {
        return "hiprig campaign journal, format " + FORMAT + ", model revision " + modelRevision + ", of " + campaign
                + ", by " + build;
    }
}
