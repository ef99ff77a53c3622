package org.hiprig.physics.internal.hull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.hiprig.input.internal.Place;
import org.hiprig.input.internal.TextFile;
import org.hiprig.input.internal.Words;
import org.hiprig.sky.internal.Vec3;

/** Reads the triangles of a Wavefront OBJ file, or of an STL file in text or binary. It tells them apart by their content. */
public final class MeshFile {
    public static final int MOST_FACETS = 50_000;
    private static final int STL_HEAD_BYTES = 84;
    private static final int STL_FACET_BYTES = 50;

    private final Path file;
    private final double metresPerUnit;
    private final Finish finish;
    private final List<Vec3> vertices = new ArrayList<>();
    private final List<Shells.Triangle> triangles = new ArrayList<>();
    private int triangleCount;
    private boolean inSolid;

    private MeshFile(Path file, double metresPerUnit, Finish finish) {
        this.file = file;
        this.metresPerUnit = metresPerUnit;
        this.finish = finish;
    }

    /** A closed surface must face outward, and an open one gets both its sides. */
    public static List<Facet> read(Path file, double metresPerUnit, Finish finish) {
        MeshFile mesh = new MeshFile(file, metresPerUnit, finish);
        try {
            if (!mesh.readAsBinary()) {
                TextFile.lines(file, mesh::readLine);
            }
        } catch (IOException e) {
            throw TextFile.unreadable(file, e);
        }
        if (mesh.inSolid) {
            throw Place.of(file).error("the file ends before its 'endsolid'", "Check that it is whole");
        }
        if (mesh.triangles.isEmpty()) {
            throw Place.of(file)
                    .error("the file holds no facet with an area", "Export the hull as OBJ or STL, with its faces");
        }
        return Shells.facets(mesh.triangles);
    }

    /** A binary file may begin with "solid" too, but only it has a count whose top byte is zero among bytes that are no text. */
    private boolean readAsBinary() throws IOException {
        ByteBuffer bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = ByteBuffer.wrap(in.readNBytes(STL_HEAD_BYTES + STL_FACET_BYTES * MOST_FACETS))
                    .order(ByteOrder.LITTLE_ENDIAN);
        }
        if (bytes.limit() < STL_HEAD_BYTES) {
            return false;
        }
        long count = Integer.toUnsignedLong(bytes.getInt(STL_HEAD_BYTES - Integer.BYTES));
        long expected = STL_HEAD_BYTES + STL_FACET_BYTES * count;
        boolean packed = bytes.getShort(0) == 0x4B50 || bytes.getShort(0) == (short) 0x8B1F;
        if (expected != Files.size(file) && (count > Character.MAX_VALUE || packed)) {
            return false;
        }
        if (expected > Files.size(file)) {
            throw Place.of(file)
                    .error("the file ends before the last of its " + count + " facets", "Check that it is whole");
        }
        refuseOverLimit(count, Place.of(file));
        for (int facet = 0; facet < count; facet++) {
            Place place = Place.of(file + ", facet " + (facet + 1));
            bytes.position(STL_HEAD_BYTES + STL_FACET_BYTES * facet + 3 * Float.BYTES);
            vertices.clear();
            for (int corner = 0; corner < 3; corner++) {
                addVertex(new Vec3(bytes.getFloat(), bytes.getFloat(), bytes.getFloat()), place);
            }
            addPolygon(vertices, place);
        }
        return true;
    }

    private boolean readLine(String line, Place place) {
        List<String> words = List.of(
                line.replaceFirst("#.*", "").replace('\u00A0', ' ').strip().split("\\s+"));
        switch (words.get(0).toLowerCase(Locale.ROOT)) {
            case "v", "vertex" -> addVertex(point(words, place), place);
            case "f" ->
                addPolygon(
                        words.stream().skip(1).map(word -> vertex(word, place)).toList(), place);
            case "solid" -> inSolid = true;
            case "endsolid" -> inSolid = false;
            case "endloop" -> {
                addPolygon(vertices, place);
                vertices.clear();
            }
            default -> {
                // Normals, textures, groups and materials do not shape the hull.
            }
        }
        return true;
    }

    private static Vec3 point(List<String> words, Place place) {
        if (words.size() < 4) {
            throw place.error("the vertex has fewer than three numbers", "Give x, y and z");
        }
        return Vec3.of(words.subList(1, 4).stream()
                .mapToDouble(word -> Words.number(word.replace(',', '.'))
                        .orElseThrow(() -> place.error(
                                "the coordinate " + Words.quote(word) + " is not a number", "Export the mesh again")))
                .toArray());
    }

    private void addVertex(Vec3 point, Place place) {
        if (!(point.largest() < 1e9)) {
            throw place.error("a coordinate is huge, or not a number", "Export the mesh again");
        }
        refuseOverLimit(vertices.size() / 4, place);
        // Adding zero makes a negative zero equal to the positive one.
        vertices.add(point.times(metresPerUnit).plus(Vec3.ZERO));
    }

    /** OBJ counts vertices from 1, or backward from -1, and may add a texture and a normal after slashes. */
    private Vec3 vertex(String word, Place place) {
        String number = word.replaceFirst("/.*", "");
        int index = number.matches("-?\\d{1,9}") ? Integer.parseInt(number) : 0;
        if (index == 0 || Math.abs(index) > vertices.size()) {
            throw place.error(
                    "the face names the vertex " + Words.quote(word) + ", and " + vertices.size() + " stand before it",
                    "Check that the file is whole");
        }
        return vertices.get(index > 0 ? index - 1 : vertices.size() + index);
    }

    private void addPolygon(List<Vec3> corners, Place place) {
        if (corners.size() < 3) {
            throw place.error("the face has fewer than three corners", "Check that the file is whole");
        }
        refuseOverLimit(triangleCount += corners.size() - 2, place);
        Vec3 facing = Vec3.ZERO;
        for (int corner = 2; corner < corners.size(); corner++) {
            Facet facet = new Facet(corners.get(0), corners.get(corner - 1), corners.get(corner), finish);
            if (facet.area().dot(facing) < -1e-6 * facing.dot(facing)) {
                throw place.error("the face is not convex", "Export the mesh with its faces cut into triangles");
            }
            facing = facing.plus(facet.area());
            if (facet.corners().distinct().count() == 3) {
                triangles.add(new Shells.Triangle(facet, place));
            }
        }
    }

    private static void refuseOverLimit(long facets, Place place) {
        if (facets > MOST_FACETS) {
            throw place.error(
                    "the mesh has over " + MOST_FACETS + " facets", "Export the outer shape alone, and more coarsely");
        }
    }
}
