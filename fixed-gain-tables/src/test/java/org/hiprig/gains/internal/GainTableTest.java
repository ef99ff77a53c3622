package org.hiprig.gains.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import org.hiprig.input.internal.InputException;
import org.hiprig.obsw.internal.hipparcos.dictionary.Filter;
import org.hiprig.obsw.internal.hipparcos.dictionary.Gate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GainTableTest {
    private static final double T = 16.0 / 15.0;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"THREE_GYRO,NARROW", "THREE_GYRO,EXTENDED", "TWO_GYRO,NARROW", "TWO_GYRO,EXTENDED"})
    void theShippedTablesAreWhatTheDesignerMakes(Filter filter, Gate set) throws IOException {
        GainTable designed = GainDesigner.design(filter, set, NoiseFigures.REFERENCE);
        assertThat(Files.readString(Path.of("tables", GainTable.shippedName(filter, set) + ".csv")))
                .isEqualTo(GainFile.write(designed));
        assertThat(GainFile.shipped(filter, set).gains()).isDeepEqualTo(designed.gains());
        assertThat(GainCheck.of(designed, NoiseFigures.REFERENCE).isStable()).isTrue();
    }

    @Test
    void theKvhTableIsWhatTheDesignerMakesFromItsOwnHead() {
        GainTable table = GainFile.shipped("kvh1750-narrow").orElseThrow();
        assertThat(GainDesigner.design(table.filter(), table.set(), table.noise())
                        .gains())
                .isDeepEqualTo(table.gains());
    }

    @Test
    void theExtendedSetSparesTheDrifts() {
        double[] extended = GainFile.shipped(Filter.TWO_GYRO, Gate.EXTENDED).gains()[2];
        double[] narrow = GainFile.shipped(Filter.TWO_GYRO, Gate.NARROW).gains()[2];
        assertThat(Math.abs(extended[3])).isLessThan(Math.abs(narrow[3]) / 2);
        assertThat(extended[0]).isGreaterThan(narrow[0]);
    }

    @ParameterizedTest
    @CsvSource({"0,-1", "3,-1", "5,100", "6,0"})
    void aWrongColumnMakesATableUnstable(int column, double factor) {
        GainTable table = GainFile.shipped(Filter.TWO_GYRO, Gate.NARROW);
        Arrays.stream(table.gains()).forEach(row -> row[column] *= factor);
        assertThat(GainCheck.of(table, table.noise()).isStable()).isFalse();
    }

    /** The error equations are written out again here, and flown with random arrivals. */
    @Test
    void thePredictedAccuracyMatchesASimulationOfTheErrors() {
        GainTable table = GainFile.shipped(Filter.TWO_GYRO, Gate.NARROW);
        Random random = new Random(1);
        double[] e = new double[7];
        double[] squares = new double[3];
        double[] walk = {0.02, 0.0258, 0, 6.3e-5, 6.3e-5, Math.sqrt(2e-6), Math.sqrt(2e-10)};
        double scan = Math.toRadians(0.05);
        int cycles = 1_000_000;
        for (int cycle = 0; cycle < cycles; cycle++) {
            e = new double[] {
                e[0] + scan * e[1] - T * e[3],
                e[1] - scan * e[0] - T * e[4],
                e[2] + T * e[5] + T * T / 2 * e[6],
                e[3],
                e[4],
                e[5] + T * e[6],
                e[6]
            };
            for (int i = 0; i < 7; i++) {
                e[i] += walk[i] * Math.sqrt(T) * random.nextGaussian();
            }
            if (random.nextDouble() < 2 * T / 12) {
                update(e, table, random);
            }
            for (int i = 0; i < 3; i++) {
                squares[i] += e[i] * e[i];
            }
        }
        for (int i = 0; i < 3; i++) {
            assertThat(GainCheck.of(table, table.noise()).rmsArcsec().get(i))
                    .isCloseTo(Math.sqrt(squares[i] / cycles), withinPercentage(3));
        }
    }

    private static void update(double[] e, GainTable table, Random random) {
        int field = random.nextInt(2);
        int slit = random.nextBoolean() ? 0 : 1 + random.nextInt(2);
        int quality = random.nextDouble() < 0.35 ? 0 : 1;
        int slope = slit == 2 ? -1 : slit;
        double azimuth = Math.toRadians(field == 0 ? 29 : -29);
        double noise =
                Math.hypot(0.35 * Math.sqrt(1 + slope * slope), quality == 0 ? 0.02 : 0.05) * random.nextGaussian();
        double innovation = slope * (Math.sin(azimuth) * e[0] - Math.cos(azimuth) * e[1]) + e[2] + noise;
        for (int i = 0; i < 7; i++) {
            e[i] -= innovation * table.gains()[6 * field + 2 * slit + quality][i];
        }
    }

    @Test
    void aTableOfFormat1StillOpens() {
        GainTable table = GainFile.read(Path.of("src/test/resources/format-1.csv"));
        assertThat(table.filter()).isEqualTo(Filter.TWO_GYRO);
        assertThat(table.noise().get(NoiseFigure.STAR_INTERVAL_S)).isEqualTo(12);
        assertThat(table.gains()[0][2]).isEqualTo(0.437002);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "# format: 1 | # format: 2 | g.csv:2: this hiprig reads gain tables of format 1",
                "# filter: two-gyro | # | does not give its filter",
                "following,vertical,faint | following,vertical,bright | a second row for following,vertical,bright",
                "following,vertical,faint | # | no row for following,vertical,faint",
                "preceding,vertical,faint | preceding,vertcal,faint | g.csv:18: unknown slit 'vertcal'. Did you mean 'vertical'?"
            })
    void aBadFileIsRefusedWithItsLine(String right, String wrong, String message) throws IOException {
        Path file = Files.writeString(
                folder.resolve("g.csv"),
                GainFile.write(GainFile.shipped(Filter.TWO_GYRO, Gate.NARROW)).replace(right, wrong));
        assertThatThrownBy(() -> GainFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }
}
