package org.hiprig.hipparcos.internal.ground.spin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hiprig.sky.internal.Vec3;
import org.junit.jupiter.api.Test;

class RadiusFitTest {
    private static double swellingDeg(double widthDeg) {
        return 0.05 - 1e-4 * widthDeg * widthDeg + 1e-6 * Math.pow(widthDeg, 4);
    }

    /** With the sensor at 90 deg the triangle is right-angled: cos rho = sin eta cos(w/2). */
    @Test
    void itFindsARadiusThatDependsOnTheWidth() {
        List<SpinFrame> frames = IntStream.rangeClosed(40, 160)
                .mapToObj(tenths -> {
                    double width = Math.toRadians(tenths / 10.0);
                    double latitude =
                            Math.acos(Math.cos(Math.toRadians(8.7 + swellingDeg(tenths / 10.0))) / Math.cos(width / 2));
                    return new SpinFrame(
                            tenths,
                            Vec3.X,
                            Vec3.direction(1, latitude),
                            Math.toRadians(8.7),
                            Double.NaN,
                            width,
                            Double.NaN);
                })
                .toList();
        SpinState state = new SpinState(Vec3.Z, Vec3.ZERO, 0, Math.PI / 2, new double[4]);
        RadiusFit fit = RadiusFit.of(
                        frames,
                        new SpinSolution(state, new double[8], Set.of(), new double[] {0, 0.005, 0}, 0, 0, List.of()))
                .orElseThrow();
        for (double width : new double[] {5, 9.5, 15}) {
            assertThat(fit.at(width)).isCloseTo(swellingDeg(width), within(1e-9));
        }
    }
}
