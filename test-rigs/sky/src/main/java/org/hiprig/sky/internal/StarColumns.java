package org.hiprig.sky.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The columns of one kind of catalogue.
 *
 * @param colour B-V, or what the kind has in its place
 * @param epochYear NaN where the names do not say
 */
record StarColumns(
        Kind kind,
        String ra,
        String dec,
        String magnitude,
        String colour,
        String pmRa,
        String pmDec,
        double epochYear) {
    /** Whose columns they are. */
    enum Kind {
        OWN,
        VIZIER,
        TYCHO,
        GAIA,
        HYG
    }

    static final StarColumns OWN =
            new StarColumns(Kind.OWN, "ra_deg", "dec_deg", "v_mag", "b_v", "pm_ra_mas_yr", "pm_dec_mas_yr", 2000);

    /** Gaia's BP-RP, and the B-V of a dwarf that has it, to about a tenth of a magnitude. */
    private static final double[][] DWARFS = {{-0.6, -0.33}, {0, 0}, {0.82, 0.65}, {1.84, 1.42}, {2.9, 1.65}, {5, 2.1}};

    /** In the order in which they are tried. */
    static List<StarColumns> others() {
        List<StarColumns> all = new ArrayList<>();
        for (List<String> band : List.of(List.of("Vmag", "B-V"), List.of("VTmag", "BTmag"), List.of("Gmag", "BP-RP"))) {
            Kind kind = List.of(Kind.VIZIER, Kind.TYCHO, Kind.GAIA)
                    .get(List.of("Vmag", "VTmag", "Gmag").indexOf(band.get(0)));
            for (String names : List.of(
                    "_RAJ2000 _DEJ2000 2000",
                    "_RA.icrs _DE.icrs 2000",
                    "RAmdeg DEmdeg 2000",
                    "RAICRS DEICRS NaN",
                    "RA_ICRS DE_ICRS NaN",
                    "RAdeg DEdeg NaN",
                    "RAJ2000 DEJ2000 2000",
                    "RAhms DEdms NaN",
                    "RA(ICRS) DE(ICRS) NaN")) {
                String[] parts = names.split(" ", -1);
                all.add(new StarColumns(
                        kind,
                        parts[0],
                        parts[1],
                        band.get(0),
                        band.get(1),
                        "pmRA",
                        "pmDE",
                        Double.parseDouble(parts[2])));
            }
        }
        all.add(new StarColumns(Kind.GAIA, "ra", "dec", "phot_g_mean_mag", "bp_rp", "pmra", "pmdec", Double.NaN));
        all.add(new StarColumns(Kind.HYG, "ra", "dec", "mag", "ci", "pmra", "pmdec", 2000));
        return all;
    }

    /** HYG is known by its colour index too, since it alone gives a plain {@code ra} in hours. */
    List<String> telling() {
        return kind == Kind.HYG ? List.of(ra, dec, magnitude, colour) : required();
    }

    List<String> required() {
        return List.of(ra, dec, magnitude);
    }

    /** Whether its unit of motion is known without a row of units. */
    boolean impliesUnits() {
        return kind == Kind.OWN || ra.equals("ra");
    }

    /** Johnson's V and B-V from the kind's own magnitude and colour. The colour may be NaN. */
    double[] johnson(double given, double other) {
        return switch (kind) {
            // By the Hipparcos catalogue's relations, which the mapper's channels invert.
            case TYCHO ->
                new double[] {given - 0.09 * (Double.isNaN(other) ? 0.65 / 0.85 : other - given), 0.85 * (other - given)
                };
            case GAIA -> ofGaia(given, Double.isNaN(other) ? 0.82 : Math.max(-0.5, Math.min(5, other)));
            default -> new double[] {given, other};
        };
    }

    /** G-V is the cubic of the Gaia DR3 documentation. */
    private static double[] ofGaia(double g, double x) {
        int above = IntStream.range(1, DWARFS.length)
                .filter(i -> DWARFS[i][0] >= x)
                .findFirst()
                .orElseThrow();
        double[] low = DWARFS[above - 1];
        double[] high = DWARFS[above];
        return new double[] {
            g - (-0.02704 + x * (0.01424 + x * (-0.2156 + x * 0.01426))),
            low[1] + (high[1] - low[1]) * (x - low[0]) / (high[0] - low[0])
        };
    }
}
