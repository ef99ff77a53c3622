package org.hiprig.physics.internal.hull;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hiprig.physics.internal.Noise;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FacetedHullTest {
    private static final Finish FINISH = new Finish(0.2, 0.3);
    private static final Vec3 SIZE = new Vec3(0.2, 0.3, 0.5);
    private static final Vec3 CENTRE_OF_MASS = new Vec3(0.01, -0.02, 0.04);

    private static final String BOX = """
            v -0.1 -0.15 -0.25
            v 0.1 -0.15 -0.25
            v 0.1 0.15 -0.25
            v -0.1 0.15 -0.25
            v -0.1 -0.15 0.25
            v 0.1 -0.15 0.25
            v 0.1 0.15 0.25
            v -0.1 0.15 0.25
            f 1 4 3 2
            f 5/1/1 6/1/1 7/1/1 8/1/1
            f 1//2 2//2 6//2 5//2
            f -7 -6 -2 -3
            f 3 4 8 7
            f 4 1 5 8
            """;

    @TempDir
    Path folder;

    private static Stream<Vec3> directions(int count) {
        Noise noise = new Noise(7, "directions");
        return Stream.generate(() -> noise.normals().unit()).limit(count);
    }

    private List<Facet> read(String text) throws IOException {
        return MeshFile.read(Files.writeString(folder.resolve("hull.obj"), text), 1, FINISH);
    }

    /** The lit faces of a box have no torque about its middle together, so the whole force acts there. */
    private static void assertClosedForms(FacetedHull hull) {
        double[] areas = {SIZE.y() * SIZE.z(), SIZE.x() * SIZE.z(), SIZE.x() * SIZE.y()};
        directions(50).forEach(source -> {
            double projected = IntStream.range(0, 3)
                    .mapToDouble(axis -> areas[axis] * Math.abs(source.get(axis)))
                    .sum();
            Vec3 reflected = Vec3.of(IntStream.range(0, 3)
                    .mapToDouble(axis ->
                            areas[axis] * source.get(axis) * (2 * 0.2 * Math.abs(source.get(axis)) + 2 * 0.3 / 3))
                    .toArray());
            Vec3 light = CENTRE_OF_MASS.cross(source.times(0.8 * projected).plus(reflected));
            Vec3 air = CENTRE_OF_MASS.cross(source.times(2.2 / 2 * projected));
            assertThat(hull.inLight(source, CENTRE_OF_MASS).minus(light).norm()).isLessThan(1e-8);
            assertThat(hull.inAir(source, CENTRE_OF_MASS).minus(air).norm()).isLessThan(1e-8);
        });
    }

    @Test
    void aBoxMeetsItsClosedForms() {
        assertClosedForms(new FacetedHull(Facet.box(SIZE, FINISH), 2.2));
    }

    @Test
    void soDoesItsMeshInEachFormat() throws IOException {
        List<Facet> facets = read(BOX);
        assertClosedForms(new FacetedHull(facets, 2.2));
        assertClosedForms(new FacetedHull(
                read("\uFEFF# From a Windows editor\r\n"
                        + BOX.replace("\n", " \r\n").replace('.', ',')),
                2.2));
        assertClosedForms(new FacetedHull(
                read(facets.stream()
                        .map(facet -> facet.corners()
                                .map(at -> "vertex " + at.x() + " " + at.y() + " " + at.z() + "\n")
                                .collect(Collectors.joining(
                                        "", "facet normal 0 0 0\nouter loop\n", "endloop\nendfacet\n")))
                        .collect(Collectors.joining("", "solid box\n", "endsolid box\n"))),
                2.2));
        assertClosedForms(new FacetedHull(
                MeshFile.read(Files.write(folder.resolve("box.stl"), binaryMillimetres(facets)), 0.001, FINISH), 2.2));
    }

    private static byte[] binaryMillimetres(List<Facet> facets) {
        ByteBuffer bytes = ByteBuffer.allocate(84 + 50 * facets.size()).order(ByteOrder.LITTLE_ENDIAN);
        bytes.put("solid, as some exporters write".getBytes(StandardCharsets.US_ASCII))
                .position(80)
                .putInt(facets.size());
        for (Facet facet : facets) {
            bytes.position(bytes.position() + 12);
            facet.corners()
                    .flatMapToDouble(at -> Arrays.stream(at.toArray()))
                    .forEach(metres -> bytes.putFloat((float) (1000 * metres)));
            bytes.putShort((short) 0);
        }
        return bytes.array();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.7, 1})
    void aBoxInsideAnotherFeelsNothing(double scale) {
        List<Facet> nested = new ArrayList<>(Facet.box(SIZE, FINISH));
        nested.addAll(Facet.box(SIZE.times(scale), FINISH));
        FacetedHull both = new FacetedHull(nested, 2);
        FacetedHull outer = new FacetedHull(Facet.box(SIZE, FINISH), 2);
        directions(20).forEach(source -> {
            Vec3 expected = outer.inAir(source, CENTRE_OF_MASS);
            assertThat(both.inAir(source, CENTRE_OF_MASS).minus(expected).norm())
                    .isLessThan(0.02 * expected.norm() + 2e-5);
        });
    }

    /** Two unit squares stand one metre apart on z. From a slope t toward x, a strip of the lower that is t wide is lit. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 0.27, 0.6})
    void aPlateShadesTheOneBehindIt(double slope) {
        List<Facet> plates = new ArrayList<>(Facet.rectangle(Vec3.ZERO, Vec3.X, Vec3.Y, FINISH));
        plates.addAll(Facet.rectangle(Vec3.Z, Vec3.X, Vec3.Y, FINISH));
        Vec3 source = new Vec3(slope, 0, 1).unit();
        Vec3 about = new Vec3(0, 1, 0);
        Vec3 litMoment =
                Vec3.Z.minus(about).plus(slope, Vec3.X.times(0.5 - slope / 2).minus(about));
        Vec3 expected = litMoment.cross(source.times(-source.z()));
        assertThat(new FacetedHull(plates, 2)
                        .inAir(source, about)
                        .minus(expected)
                        .norm())
                .isLessThan(0.01 * expected.norm());
    }

    @Test
    void aSphereOfManyFacetsHasTheDragOfItsDisc() {
        List<Facet> sphere = new ArrayList<>();
        BiFunction<Integer, Integer, Vec3> at =
                (around, up) -> Vec3.direction(around * Math.PI / 24, (up - 12) * Math.PI / 24);
        for (int up = 0; up < 24; up++) {
            for (int around = 0; around < 48; around++) {
                sphere.add(new Facet(
                        at.apply(around, up), at.apply(around + 1, up), at.apply(around + 1, up + 1), FINISH));
                sphere.add(new Facet(
                        at.apply(around, up), at.apply(around + 1, up + 1), at.apply(around, up + 1), FINISH));
            }
        }
        sphere.removeIf(facet -> facet.area().norm() < 1e-9);
        FacetedHull hull = new FacetedHull(sphere, 2);
        directions(10)
                .forEach(source -> assertThat(hull.inAir(source, Vec3.X)
                                .minus(Vec3.X.cross(source).times(Math.PI))
                                .norm())
                        .isLessThan(0.01 * Math.PI));
    }

    @Test
    void anOpenSheetHasTwoSides() throws IOException {
        FacetedHull sheet = new FacetedHull(read(BOX.substring(0, BOX.indexOf("f 5"))), 2);
        assertThat(sheet.inAir(Vec3.Z, Vec3.X).y()).isCloseTo(-0.06, within(1e-9));
        assertThat(sheet.inAir(Vec3.Z.times(-1), Vec3.X).y()).isCloseTo(0.06, within(1e-9));
    }

    @Test
    void aMirroredMeshIsInsideOut() {
        assertThatThrownBy(() -> read(BOX.replace("v 0.1", "v  -0.1").replace("v -0.1", "v 0.1")))
                .hasMessageContaining("hull.obj:9")
                .hasMessageContaining("inside out");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "f 3 4 8 7|f 7 8 4 3|hull.obj:13|face opposite ways",
                "f 3 4 8 7|f 3 4 9|hull.obj:13|names the vertex '9'",
                "f 3 4 8 7|f 3 4|hull.obj:13|fewer than three corners",
                "f 3 4 8 7|f 3 8 4 7|hull.obj:13|not convex",
                "v 0.1 0.15 0.25|v 0.1 nan 0.25|hull.obj:7|not a number",
                "f |# |hull.obj|no facet"
            })
    void aDamagedMeshIsRefusedAtItsLine(String sound, String damaged, String place, String cause) {
        assertThatThrownBy(() -> read(BOX.replace(sound, damaged)))
                .hasMessageContaining(place)
                .hasMessageContaining(cause);
    }

    @Test
    void aBinaryFileThatWasCutIsRefused() throws IOException {
        Path cut = Files.write(folder.resolve("cut.stl"), Arrays.copyOf(binaryMillimetres(read(BOX)), 400));
        assertThatThrownBy(() -> MeshFile.read(cut, 1, FINISH))
                .hasMessageContaining("before the last of its 12 facets");
    }
}
