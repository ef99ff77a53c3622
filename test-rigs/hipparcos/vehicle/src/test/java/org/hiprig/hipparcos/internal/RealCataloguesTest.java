package org.hiprig.hipparcos.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.stream.IntStream;
import org.hiprig.input.internal.InputException;
import org.hiprig.sky.internal.Angles;
import org.hiprig.sky.internal.CatalogueFile;
import org.hiprig.sky.internal.Epoch;
import org.hiprig.sky.internal.Star;
import org.hiprig.sky.internal.StarCatalogue;
import org.hiprig.vehicle.internal.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bundled catalogue came by another way, at J2000, and so shows whether places and motions are read rightly. */
class RealCataloguesTest {
    private static final Epoch J2000 = new Epoch(Instant.parse("2000-01-01T12:00:00Z"));

    @ParameterizedTest
    @CsvSource({
        "hip_main-303-stars.dat, 303, 0.3",
        "hip_main-bright.dat.gz, 9932, 0.3",
        "vizier-bright-stars.tsv, 297, 2.5"
    })
    void nineStarsInTenStandWhereTheBundledCatalogueHasThem(String name, int count, double withinArcsec) {
        StarCatalogue stars =
                CatalogueFile.read(ReferenceData.file("catalogues/" + name)).at(J2000);
        List<Star> bright = IntStream.range(0, StarCatalogue.bundled().size())
                .mapToObj(StarCatalogue.bundled()::star)
                .filter(star -> star.vtMag() < 8)
                .toList();

        assertThat(stars.size()).isEqualTo(count);
        assertThat(IntStream.range(0, 290)
                        .mapToObj(stars::star)
                        .filter(star -> bright.stream()
                                .anyMatch(other -> other.direction()
                                                .minus(star.direction())
                                                .norm()
                                        < withinArcsec * Angles.ARCSEC))
                        .count())
                .isGreaterThan(261);
    }

    @Test
    void anExportWithoutPositionsIsRefusedByTheMissingColumns() {
        Path file = ReferenceData.file("catalogues/vizier-without-positions.tsv");

        assertThatThrownBy(() -> CatalogueFile.read(file))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("the header lacks _RAJ2000, _DEJ2000");
    }
}
