package org.hiprig.physics.internal.hull;

import java.util.List;
import java.util.stream.Stream;
import org.hiprig.sky.internal.Vec3;
import org.jspecify.annotations.Nullable;

/**
 * A hull of flat facets that shade one another. Any thread may use it.
 *
 * <p>If it faces only a few ways, the unshaded torque is summed exactly, and only the shadows come from a table. Otherwise all of it does.
 */
public final class FacetedHull {
    private static final int MOST_FACES_SUMMED = 32;

    private final List<Facet> facets;
    private final Bounds bounds;
    private final double dragCoefficient;
    private final Face[] summed;
    private final @Nullable LoadTable table;

    /** Every facet must have an area. The drag coefficient applies to the area that the flow meets. */
    public FacetedHull(List<Facet> facets, double dragCoefficient) {
        this.facets = List.copyOf(facets);
        this.dragCoefficient = dragCoefficient;
        bounds = Bounds.of(facets);
        Face[] faces = Face.merging(facets);
        boolean few = faces.length <= MOST_FACES_SUMMED;
        summed = few ? faces : new Face[0];
        Face[] tabled = few ? new Face[0] : faces;
        table = few
                        && Stream.of(faces).allMatch(this::isOutermost)
                        && Stream.of(faces).noneMatch(this::isCovered)
                ? null
                : new LoadTable(source -> new Shadows(bounds, source).takenFrom(unshaded(tabled, source), this.facets));
    }

    /** Nothing can shade a face that no corner stands above. */
    private boolean isOutermost(Face face) {
        return facets.stream()
                .flatMap(Facet::corners)
                .allMatch(corner -> corner.minus(face.centroid()).dot(face.normal()) < 1e-6 * bounds.size());
    }

    /** Whether some of a face lies under another surface in its plane. */
    private boolean isCovered(Face face) {
        return !new Shadows(bounds, face.normal())
                .takenFrom(Load.Both.NONE, facets)
                .equals(Load.Both.NONE);
    }

    private static Load.Both unshaded(Face[] faces, Vec3 source) {
        Load.Both load = Load.Both.NONE;
        for (Face face : faces) {
            if (face.normal().dot(source) > 0) {
                load = load.plus(face.areaM2(), face.centroid(), face.normal(), face.finish(), source);
            }
        }
        return load;
    }

    public List<Facet> facets() {
        return facets;
    }

    public Bounds bounds() {
        return bounds;
    }

    /** The torque about a point of a unit pressure of light from a unit direction. */
    public Vec3 inLight(Vec3 source, Vec3 about) {
        return torque(source, true, about);
    }

    /** The same for air, whose pressure is its density times the square of its speed. */
    public Vec3 inAir(Vec3 source, Vec3 about) {
        return torque(source, false, about).times(dragCoefficient / 2);
    }

    /** The sum is kept in plain numbers, since a vector that outlives a turn of the loop would be allocated. */
    private Vec3 torque(Vec3 source, boolean ofLight, Vec3 about) {
        double x = 0;
        double y = 0;
        double z = 0;
        for (Face face : summed) {
            if (face.normal().dot(source) > 0) {
                Vec3 force = (ofLight ? face.finish() : Finish.ABSORBING).force(source, face.normal());
                Vec3 torque = face.centroid().minus(about).cross(force);
                x += face.areaM2() * torque.x();
                y += face.areaM2() * torque.y();
                z += face.areaM2() * torque.z();
            }
        }
        if (table != null) {
            Vec3 tabled = table.torque(source, ofLight, about);
            x += tabled.x();
            y += tabled.y();
            z += tabled.z();
        }
        return new Vec3(x, y, z);
    }
}
