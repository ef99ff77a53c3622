package org.hiprig.physics.internal.hull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hiprig.input.internal.Place;
import org.hiprig.sky.internal.Vec3;

/** Sorts the triangles of a mesh into the surfaces that their edges join, and checks which way each of those faces. */
final class Shells {
    private Shells() {}

    /** A facet, and where its file has it. */
    record Triangle(Facet facet, Place place) {
        List<Edge> edges() {
            return List.of(
                    new Edge(facet.a(), facet.b()), new Edge(facet.b(), facet.c()), new Edge(facet.c(), facet.a()));
        }
    }

    private record Edge(Vec3 from, Vec3 to) {
        Edge reversed() {
            return new Edge(to, from);
        }
    }

    /** The facets of the hull: the outside of each closed surface, and both sides of each open one. */
    static List<Facet> facets(List<Triangle> triangles) {
        Map<Edge, List<Triangle>> along = new HashMap<>();
        triangles.forEach(triangle -> triangle.edges()
                .forEach(edge ->
                        along.computeIfAbsent(edge, first -> new ArrayList<>()).add(triangle)));
        Function<Edge, List<Triangle>> users = edge -> along.getOrDefault(edge, List.of());
        List<Facet> facets = new ArrayList<>();
        List<Bounds> solids = new ArrayList<>();
        List<List<Triangle>> inward = new ArrayList<>();
        for (List<Triangle> shell : joined(triangles, users)) {
            List<Facet> own = shell.stream().map(Triangle::facet).toList();
            if (!isClosed(shell, users)) {
                own.forEach(facet -> facets.addAll(List.of(facet, facet.back())));
            } else if (facesInward(own)) {
                inward.add(shell);
            } else {
                facets.addAll(own);
                solids.add(Bounds.of(own));
            }
        }
        for (List<Triangle> shell : inward) {
            // The wall of a hollow faces inward too, and nothing from outside reaches it.
            Bounds hollow = Bounds.of(shell.stream().map(Triangle::facet).toList());
            if (solids.stream().noneMatch(solid -> solid.holds(hollow.low()) && solid.holds(hollow.high()))) {
                throw shell.get(0)
                        .place()
                        .error(
                                "the mesh is inside out: the closed surface that begins here faces inward",
                                "Flip its normals, so that the corners of each facet run anticlockwise as seen from outside");
            }
        }
        facets.removeIf(facet -> facet.area().norm() == 0);
        return facets;
    }

    private static List<List<Triangle>> joined(List<Triangle> triangles, Function<Edge, List<Triangle>> users) {
        Set<Triangle> reached = Collections.newSetFromMap(new java.util.IdentityHashMap<>());
        Set<Edge> followed = new HashSet<>();
        List<List<Triangle>> shells = new ArrayList<>();
        for (Triangle first : triangles) {
            if (reached.add(first)) {
                List<Triangle> shell = new ArrayList<>(List.of(first));
                for (int next = 0; next < shell.size(); next++) {
                    shell.get(next).edges().stream()
                            .flatMap(edge -> Stream.of(edge, edge.reversed()))
                            .filter(followed::add)
                            .flatMap(edge -> users.apply(edge).stream())
                            .filter(reached::add)
                            .forEach(shell::add);
                }
                shells.add(shell);
            }
        }
        return shells;
    }

    /** On a closed surface each edge is run along as often one way as the other. One with no rim that breaks this is refused. */
    private static boolean isClosed(List<Triangle> shell, Function<Edge, List<Triangle>> users) {
        ToDoubleFunction<Edge> surplus =
                edge -> users.apply(edge).size() - users.apply(edge.reversed()).size();
        if (shell.stream()
                .flatMap(triangle -> triangle.edges().stream())
                .anyMatch(edge -> surplus.applyAsDouble(edge) % 2 != 0)) {
            return false;
        }
        ToDoubleFunction<Triangle> clashes = triangle -> triangle.edges().stream()
                .filter(edge -> surplus.applyAsDouble(edge) != 0)
                .count();
        Triangle worst = Collections.max(shell, Comparator.comparingDouble(clashes));
        if (clashes.applyAsDouble(worst) > 0) {
            throw worst.place()
                    .error(
                            "a part of the mesh is inside out: this facet and its neighbour face opposite ways",
                            "Recalculate the normals, so that all point outward");
        }
        return true;
    }

    private static boolean facesInward(List<Facet> closed) {
        Bounds bounds = Bounds.of(closed);
        double volume = closed.stream()
                .mapToDouble(facet -> facet.area().dot(facet.a().minus(bounds.centre())) / 3)
                .sum();
        return volume < -1e-9 * bounds.size() * bounds.size() * bounds.size();
    }
}
