package org.hiprig.sky.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class CatalogueFileTest {
    private static final Epoch J2010 = new Epoch(Instant.parse("2010-01-01T00:00:00Z"));
    private static final String VIZIER =
            "%s\n_RAJ2000;_DEJ2000;Vmag;pmRA;pmDE\ndeg;deg;mag;%2$s;%2$s\n---;---;---;---;---\n010.0;+60.0; 5.00;%3$s\n ; ; 4.00; ; \n";

    @TempDir
    Path folder;

    private CatalogueFile read(String text) throws IOException {
        return CatalogueFile.read(Files.writeString(folder.resolve("stars"), text));
    }

    /** Each is a star at (10, 60) deg that has moved 2 arcsec east and 1 south by 2010. */
    static Stream<String> moving() {
        return Stream.of(
                "id,ra_deg,dec_deg,v_mag,pm_ra_mas_yr,pm_dec_mas_yr\n1,10,60,5,200,-100\n",
                "# epoch: 1990\nra_deg,dec_deg,v_mag,pm_ra_mas_yr,pm_dec_mas_yr\n10,60,5,100,-50\n",
                VIZIER.formatted("#Title: made up", "arcsec/yr", "0.2;-0.1"),
                VIZIER.formatted(
                                "#Column\tRA_ICRS\t(F15.11)\tRight ascension (ICRS) at Ep=2016.0",
                                "mas/yr",
                                "-333.333;166.667")
                        .replace("_RAJ2000;_DEJ2000", "RA_ICRS;DE_ICRS"),
                "RAJ2000\tDEJ2000\tVmag\tpmRA\tpmDE\n\"h:m:s\"\t\"d:m:s\"\tmag\tmas/yr\tmas/yr\n00 40 00.0\t+60 00 00\t5\t200\t-100\n",
                "source_id,ref_epoch,ra,dec,pmra,pmdec,phot_g_mean_mag,bp_rp\n7,2016.0,10,60,-333.333,166.667,5,null\n",
                "id,ra,dec,pmra,pmdec,mag,absmag,ci\n0,0,0,0,0,-26.7,4.85,0.656\n1,0.6666666667,60,200,-100,5,1,0.5\n",
                "_RAJ2000\t_DEJ2000\tpmRA\tpmDE\tBTmag\tVTmag\ndeg\tdeg\tmas/yr\tmas/yr\tmag\tmag\n10\t60\t200\t-100\t6\t5\n",
                "H|  1| |00 40 00.00|+60 00 00.0| 5.00| |H|010.00000000|+60.00000000| | 1.0| 106.667| -53.333"
                        + "| ".repeat(64) + "\n");
    }

    @ParameterizedTest
    @MethodSource("moving")
    void aStarIsMovedFromItsFilesEpochToTheRuns(String text) throws IOException {
        StarCatalogue stars = read(text).at(J2010);
        Vec3 expected = Vec3.direction(Math.toRadians(10 + 2 / 3600.0 / 0.5), Math.toRadians(60 - 1 / 3600.0));

        assertThat(stars.size()).isOne();
        assertThat(stars.star(0).direction().angleTo(expected) / Angles.ARCSEC).isLessThan(0.002);
    }

    @Test
    void whatCannotBeKnownIsRefusedAndWhatIsLeftOutIsCounted() throws IOException {
        assertThat(read(VIZIER.formatted("", "mas/yr", "0;0")).summary()).endsWith("a position or a magnitude: 1");
        assertThatThrownBy(
                        () -> read(VIZIER.formatted("", "mas/yr", "1;1").replace("_RAJ2000;_DEJ2000", "RAICRS;DEICRS")))
                .hasMessageContaining("# epoch:");
        assertThatThrownBy(() -> read(VIZIER.formatted("", "s/yr", "1;1"))).hasMessageContaining("pmRA in mas/yr");
        assertThatThrownBy(() -> read("H|  1| |00 40 00.00|+60 00 00.0| 5.0"))
                .hasMessageContaining("stars:1: the Hipparcos record ends");
    }

    @Test
    void tychosMagnitudesAreTheMappersAndGaiasAreTurnedIntoThem() throws IOException {
        Star tycho =
                read("RAmdeg,DEmdeg,BTmag,VTmag\n10,60,9.1,8.2\n").at(J2010).star(0);
        // The Sun has G = -26.90, BP-RP = 0.82, V = -26.76 and B-V = 0.65; this twin is 35 magnitudes fainter.
        Star gaia = read("ra,dec,phot_g_mean_mag,bp_rp\n10,60,8.10,0.82\n")
                .at(J2010)
                .star(0);
        Star johnson =
                read("ra_deg,dec_deg,v_mag,b_v\n10,60,8.24,0.65\n").at(J2010).star(0);

        assertThat(tycho.vtMag()).isCloseTo(8.2, within(1e-6));
        assertThat(tycho.btMag()).isCloseTo(9.1, within(1e-6));
        assertThat(gaia.vtMag()).isCloseTo(johnson.vtMag(), within(0.03));
        assertThat(gaia.btMag()).isCloseTo(johnson.btMag(), within(0.03));
    }

    private static double brighterThan(StarCatalogue stars, double vtMag) {
        return (double) IntStream.range(0, stars.size())
                .filter(index -> stars.star(index).vtMag() < vtMag)
                .count();
    }

    @ParameterizedTest
    @ValueSource(doubles = {5, 7, 8, 9, 10, 13})
    void theSyntheticSkyHasAsManyStarsOfEachBrightnessAsTheRealOne(double vtMag) {
        assertThat(brighterThan(StarCatalogue.synthetic(), vtMag))
                .isCloseTo(brighterThan(StarCatalogue.bundled(), vtMag), withinPercentage(8));
    }

    @Test
    void rightAscensionsInHoursAreNoticed() {
        assertThatThrownBy(() -> read(IntStream.range(0, 240)
                        .mapToObj(star -> star / 10.0 + ",0,5\n")
                        .collect(Collectors.joining("", "ra_deg,dec_deg,v_mag\n", ""))))
                .hasMessageContaining("in hours");
    }
}
