package org.hiprig.described.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hiprig.described.internal.keys.Target;
import org.hiprig.described.internal.keys.VehicleKeys;
import org.hiprig.described.internal.units.Signal;
import org.hiprig.described.internal.units.UnitKinds;
import org.hiprig.described.internal.units.UnitSpec;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.page.Drawing;
import org.hiprig.output.internal.page.Page;
import org.hiprig.physics.internal.hull.FacetedHull;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.Vec3;

/** The part of a report that shows the hull, and which way each unit points. */
final class Mountings {
    private final Scenario scenario;
    private final List<HullView.Arrow> sensors = new ArrayList<>();
    private final List<HullView.Arrow> actuators = new ArrayList<>();
    private final List<Page.Row> rows = new ArrayList<>();

    Mountings(Scenario scenario) {
        this.scenario = scenario;
        for (UnitSpec unit : scenario.get(VehicleKeys.UNITS)) {
            unit.kind().glyph(unit).ifPresent(glyph -> {
                (unit.kind().signals().contains(Signal.VALID) ? sensors : actuators)
                        .add(new HullView.Arrow(unit.name(), UnitKinds.ALL.indexOf(unit.kind()), glyph));
                rows.add(Page.Row.of(
                        false,
                        unit.name(),
                        unit.kind().name(),
                        glyph.meaning(),
                        words(glyph.direction()),
                        glyph.halfAngle() > 0 ? Words.rounded(glyph.halfAngle() / Angles.DEGREE, 3) : ""));
            });
        }
    }

    private static String words(Vec3 direction) {
        return Arrays.stream(direction.toArray())
                .mapToObj(part -> Words.plain(Math.rint(1000 * part) / 1000))
                .collect(Collectors.joining(", ", "[", "]"));
    }

    void addTo(Page page) {
        Optional<FacetedHull> hull = scenario.find(VehicleKeys.HULL);
        List<Target.Aim> aims = scenario.get(VehicleKeys.TARGETS).stream()
                .limit(1)
                .flatMap(target -> target.aims().stream())
                .toList();
        Map<String, Drawing> drawings = new LinkedHashMap<>();
        for (List<HullView.Arrow> arrows : actuators.isEmpty()
                ? List.of(sensors)
                : sensors.isEmpty() ? List.of(actuators) : List.of(sensors, actuators)) {
            for (boolean fromAbove : new boolean[] {true, false}) {
                drawings.put(
                        (arrows.isEmpty() ? "The hull" : arrows.equals(sensors) ? "Sensors" : "Actuators")
                                + (fromAbove ? ", from +x +y +z" : ", from -x -y -z"),
                        new HullView(
                                        hull.map(FacetedHull::facets).orElse(List.of()),
                                        scenario.get(VehicleKeys.CENTRE_OF_MASS),
                                        arrows,
                                        fromAbove)
                                .draw(aims));
            }
        }
        page.heading("The spacecraft")
                .paragraph(
                        hull.map(shape -> "The hull measures "
                                                + words(shape.bounds()
                                                        .high()
                                                        .minus(shape.bounds().low())) + " m. ")
                                        .orElse("No hull is drawn. ")
                                + "The grey axes are the body's, with what the first target points them at. The cross marks the centre of mass. "
                                + "A star tracker's cone is the one that the Sun must stay out of, and a thruster's arrow is its plume.")
                .drawings(drawings)
                .folded(
                        "Each unit's direction",
                        () -> page.table(
                                List.of("Unit", "Kind", "The arrow is", "In body axes", "Half-angle, deg"), rows));
    }
}
