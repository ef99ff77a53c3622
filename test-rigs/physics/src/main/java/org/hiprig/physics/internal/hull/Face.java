package org.hiprig.physics.internal.hull;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hiprig.sky.internal.Vec3;

/** Facets that face one way and have one finish. Unshaded, they act as a single plate at their common centroid. */
record Face(Vec3 normal, double areaM2, Vec3 centroid, Finish finish) {
    private record Likeness(long x, long y, long z, Finish finish) {}

    static Face[] merging(List<Facet> facets) {
        Map<Likeness, List<Facet>> alike = new LinkedHashMap<>();
        for (Facet facet : facets) {
            Vec3 normal = facet.area().unit().times(1e5);
            alike.computeIfAbsent(
                            new Likeness(
                                    Math.round(normal.x()),
                                    Math.round(normal.y()),
                                    Math.round(normal.z()),
                                    facet.finish()),
                            first -> new ArrayList<>())
                    .add(facet);
        }
        return alike.values().stream().map(Face::of).toArray(Face[]::new);
    }

    private static Face of(List<Facet> facets) {
        Vec3 area = facets.stream().map(Facet::area).reduce(Vec3.ZERO, Vec3::plus);
        Vec3 moment = facets.stream()
                .map(facet -> facet.centroid().times(facet.area().norm()))
                .reduce(Vec3.ZERO, Vec3::plus);
        return new Face(
                area.unit(),
                area.norm(),
                moment.times(1 / area.norm()),
                facets.get(0).finish());
    }
}
