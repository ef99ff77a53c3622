package org.hiprig.validation.internal.trial;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.YamlText;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.scenario.internal.TimelineKeys;
import org.hiprig.validation.internal.suite.Case;

/** What is on trial: a patch on top of the baseline, or another build of the flight software in its place. */
public record Change(String file, boolean isBuild) {
    public static Change ofPatch(String file) {
        return new Change(file, false);
    }

    public static Change ofBuild(String file) {
        return new Change(file, true);
    }

    /** What the findings call it. */
    public String noun() {
        return isBuild ? "new build" : "patch";
    }

    /** The scenario of a case as the change flies it. */
    public Scenario appliedTo(Case ofCase) {
        Scenario scenario = ofCase.underPatch();
        if (isBuild) {
            return scenario.withSoftware(file);
        }
        return ofCase.uplinkAt().isEmpty()
                ? scenario.patched(file)
                : scenario.with(Map.of(TimelineKeys.TIMELINE.path(), timelineWithUplink(ofCase)));
    }

    /** What makes {@code hiprig run} fly it in a case. */
    public List<String> options(Case ofCase) {
        return ofCase.uplinkAt().isEmpty()
                ? List.of(isBuild ? "--software" : "--patch", file)
                : List.of("--set", TimelineKeys.TIMELINE.path() + "=" + YamlText.flow(timelineWithUplink(ofCase)));
    }

    private Node timelineWithUplink(Case ofCase) {
        Place place = Place.of("uplink_at");
        Map<String, Node> uplink = new LinkedHashMap<>();
        uplink.put("at", Node.of(ofCase.uplinkAt().orElseThrow(), place));
        uplink.put("patch", Node.of(file, place));
        Node timeline = YamlText.value(ofCase.underPatch().text(TimelineKeys.TIMELINE), ofCase.name());
        return Node.of(
                Stream.concat(timeline.list("timeline").stream(), Stream.of(Node.of(uplink, place)))
                        .toList(),
                place);
    }
}
