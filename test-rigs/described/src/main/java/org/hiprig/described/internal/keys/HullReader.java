package org.hiprig.described.internal.keys;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.hiprig.described.internal.units.Figure;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.Node;
import org.hiprig.input.internal.Words;
import org.hiprig.output.internal.text.Json;
import org.hiprig.physics.internal.hull.Bounds;
import org.hiprig.physics.internal.hull.Facet;
import org.hiprig.physics.internal.hull.FacetedHull;
import org.hiprig.physics.internal.hull.Finish;
import org.hiprig.physics.internal.hull.MeshFile;
import org.hiprig.scenario.internal.Key;
import org.hiprig.scenario.internal.KeyValues;
import org.hiprig.scenario.internal.ScenarioSchema;
import org.hiprig.sky.internal.Vec3;

/** Reads {@code vehicle.hull}. */
final class HullReader {
    private static final String MESH = "mesh";
    private static final int MOST_PLATES = 500;
    private static final List<String> UNITS = List.of("m", "cm", "mm", "in");
    private static final double[] METRES = {1, 0.01, 0.001, 0.0254};

    /**
     * The least inertia over the fifth power of the hull's size, in kg/m3. A cubesat has about 50 and a solar sail 0.0002, while a
     * cubesat whose inches are taken for metres has 0.000001.
     */
    static final double FLIMSIEST = 1e-5;

    /** The most, which is that of a solid cube of the densest metal. */
    static final double DENSEST = 4000;

    static final Key.NamedFiles<FacetedHull> FILES = new Key.NamedFiles<>(
            (node, kind) -> withMesh(node, mesh -> mesh.withFullPaths(MESH, name -> false)),
            (node, hull, bundle) -> withMesh(node, bundle::copy));

    private HullReader() {}

    private static Node withMesh(Node hull, UnaryOperator<Node> change) {
        Map<String, Node> keys = hull.foldedMap("the hull");
        keys.computeIfPresent(MESH, (key, mesh) -> change.apply(mesh));
        return Node.of(keys, hull.place());
    }

    static FacetedHull read(Node node, String what, KeyValues above) {
        Entry entry = new Entry(node, "the hull");
        Finish finish = finish(entry, new Finish(0.1, 0.25), node);
        List<Facet> facets = new ArrayList<>();
        entry.optional("box_m")
                .ifPresent(box ->
                        facets.addAll(Facet.box(Vec3.of(box.numbers(what + ".box_m", 3, 1e-4, 1000)), finish)));
        Optional<Node> unit = entry.optional("mesh_unit");
        entry.optional(MESH).ifPresent(mesh -> facets.addAll(mesh(mesh, unit, finish, above)));
        for (Node plate :
                entry.optional("plates").map(plates -> plates.list("plates")).orElse(List.of())) {
            facets.addAll(plate(plate, finish));
        }
        double drag = entry.optional("drag_coefficient")
                .map(given -> given.number("drag_coefficient", 0, 10))
                .orElse(2.2);
        entry.refuseOthers();
        entry.optional("plates")
                .filter(plates -> plates.list("plates").size() > MOST_PLATES)
                .ifPresent(plates -> {
                    throw plates.wrong("plates", "Keep it to " + MOST_PLATES + ", or give a mesh");
                });
        if (facets.isEmpty() || (unit.isPresent() && entry.optional(MESH).isEmpty())) {
            throw node.place()
                    .error(
                            facets.isEmpty() ? "the hull has no shape" : "the hull has a mesh_unit and no mesh",
                            "Give box_m, plates or mesh");
        }
        return new FacetedHull(facets, drag);
    }

    private static Finish finish(Entry entry, Finish usual, Node owner) {
        Finish finish = new Finish(
                entry.optional("specular")
                        .map(share -> share.number("specular", 0, 1))
                        .orElse(usual.specular()),
                entry.optional("diffuse")
                        .map(share -> share.number("diffuse", 0, 1))
                        .orElse(usual.diffuse()));
        if (finish.specular() + finish.diffuse() > 1 + 1e-9) {
            throw owner.place()
                    .error(
                            "specular " + Words.plain(finish.specular()) + " and diffuse "
                                    + Words.plain(finish.diffuse()) + " reflect more light than arrives",
                            "Give both, with a sum of at most 1");
        }
        return finish;
    }

    /** Neither format says its unit. A mesh that states none is held against the inertia, which shows a wrong one. */
    private static List<Facet> mesh(Node mesh, Optional<Node> unit, Finish finish, KeyValues above) {
        double metres = unit.map(word -> METRES[Words.choose(word.text("mesh_unit"), UNITS, "unit", word.place())])
                .orElse(1.0);
        Path file = mesh.file(MESH);
        if (!Files.exists(file)) {
            throw mesh.place().error("there is no file " + file, "Give the mesh's path from the file that names it");
        }
        List<Facet> facets = MeshFile.read(file, metres, finish);
        double sizeM = facets.isEmpty() ? 0 : Bounds.of(facets).size();
        double inertia = above.find(VehicleKeys.INERTIA)
                .map(given -> given.diagonal().largest())
                .orElse(Double.NaN);
        if (sizeM < 1e-3 || sizeM > 1000 || (unit.isEmpty() && inertia < FLIMSIEST * FastMath.pow(sizeM, 5))) {
            throw mesh.place()
                    .error(
                            "the mesh " + file.getFileName() + " is " + Words.rounded(sizeM, 3)
                                    + " m across, which does not fit the inertia"
                                    + (sizeM > 1 && unit.isEmpty() ? "; it may be in millimetres" : ""),
                            "Say its unit beside it, as 'mesh_unit: mm'; the units are " + String.join(", ", UNITS));
        }
        return facets;
    }

    private static List<Facet> plate(Node node, Finish usual) {
        Entry entry = new Entry(node, "a plate");
        Vec3 centre = Vec3.of(entry.required("centre_m").numbers("centre_m", 3, -1000, 1000));
        Vec3 normal = Figure.direction(entry.required("normal"), "normal");
        double[] size = entry.required("size_m").numbers("size_m", 2, 1e-4, 1000);
        Vec3 along = Figure.direction(entry.required("along"), "along");
        Finish finish = finish(entry, usual, node);
        entry.refuseOthers();
        if (Math.abs(along.dot(normal)) > 0.02) {
            throw node.place()
                    .error(
                            "the plate's 'along' does not lie in the plate",
                            "Give the direction of its first side, at right angles to its normal");
        }
        Vec3 second = normal.cross(along).unit();
        return Facet.rectangle(centre, second.cross(normal).times(size[0]), second.times(size[1]), finish).stream()
                .flatMap(facet -> Stream.of(facet, facet.back()))
                .toList();
    }

    static Map<String, Object> schema() {
        Map<String, Object> share = ScenarioSchema.number(0, 1);
        Map<String, Object> list = Json.object("type", "array");
        Map<String, Object> direction = Json.object("type", List.of("array", "string"));
        Map<String, Object> plate = ScenarioSchema.closed(Json.object("centre_m", list)
                .with("normal", direction)
                .with("size_m", list)
                .with("along", direction)
                .with("specular", share)
                .with("diffuse", share));
        return ScenarioSchema.closed(Json.object("box_m", list)
                .with("plates", Json.object("type", "array").with("items", plate))
                .with(MESH, Json.object("type", "string"))
                .with("mesh_unit", Json.object("enum", UNITS))
                .with("specular", share)
                .with("diffuse", share)
                .with("drag_coefficient", ScenarioSchema.number(0, 10)));
    }
}
