package org.trigpoint.recognition;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.referencing.CRS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;

/**
 * What a datum's TOWGS84 clause amounts to.
 *
 * @param phrase for an explanation; empty if there is no clause
 * @param misplaces whether to run it puts the datum elsewhere than EPSG's sets do
 */
public record Towgs84(Kind kind, String phrase, boolean misplaces) {
    public enum Kind {
        ABSENT,
        /** A published set, a garbled copy of one, or zeros: it says nothing that the datum's name does not. */
        BOILERPLATE,
        /** The user's calibration. */
        OWN
    }

    static final Towgs84 ABSENT = new Towgs84(Kind.ABSENT, "", false);

    private static final int WGS84_DATUM = 6326;

    /** For a datum that is not recognised. */
    static Towgs84 of(Datum datum) {
        return values(datum).isEmpty() ? ABSENT : new Towgs84(Kind.OWN, "it has a TOWGS84 of its own", true);
    }

    /** Whether it has a clause that is not all zeros. */
    static boolean shifts(Datum datum) {
        return values(datum).stream().flatMapToDouble(Arrays::stream).anyMatch(value -> value != 0);
    }

    static Towgs84 of(Datum datum, KnownDatum known) {
        return values(datum).map(values -> judge(values, known)).orElse(ABSENT);
    }

    private static Towgs84 judge(double[] values, KnownDatum known) {
        String published = "its TOWGS84 is one of EPSG's sets";
        Optional<List<String>> slips = DatumTable.onAnyMeridian(known).stream()
                .flatMap(datum -> datum.shifts().stream())
                .flatMap(shift -> shift.slipsIn(values).stream())
                .min(Comparator.comparingInt(List::size));
        if (slips.isPresent()) {
            return boilerplate(
                    slips.get().isEmpty()
                            ? published
                            : "its TOWGS84 is a garbled copy of one of EPSG's sets, with "
                                    + String.join(" and ", slips.get()),
                    !slips.get().isEmpty());
        }
        if (Arrays.stream(values).allMatch(value -> value == 0)) {
            boolean far = DatumTable.onAnyMeridian(known).stream()
                    .flatMap(datum -> datum.shifts().stream())
                    .anyMatch(PublishedShift::isLarge);
            return boilerplate("its TOWGS84 is all zeros, a placeholder", far);
        }
        return isInDatabase(values, known)
                ? boilerplate(published, false)
                : new Towgs84(
                        Kind.OWN,
                        "its TOWGS84 values " + Arrays.toString(values) + " are none of EPSG's sets for "
                                + known.title() + ", so they count as your own calibration",
                        true);
    }

    private static Towgs84 boilerplate(String what, boolean misplaces) {
        return new Towgs84(Kind.BOILERPLATE, what + ", so it counts as boilerplate", misplaces);
    }

    /** A later EPSG database may give the datum a set that our table lacks. */
    private static boolean isInDatabase(double[] values, KnownDatum known) {
        try {
            return known.crsCode().isPresent()
                    && CRS.decode("EPSG:" + known.crsCode().getAsInt()) instanceof GeodeticCRS geodetic
                    && Recognition.isFromDatabase(geodetic.getDatum())
                    && values(geodetic.getDatum())
                            .filter(listed -> Arrays.equals(listed, values))
                            .isPresent();
        } catch (FactoryException e) {
            return false;
        }
    }

    /** Its seven position-vector parameters to WGS 84, whoever gave them. */
    public static Optional<double[]> values(Datum datum) {
        if (datum instanceof DefaultGeodeticDatum geodetic) {
            for (BursaWolfParameters set : geodetic.getBursaWolfParameters()) {
                if (isWgs84(set.targetDatum)) {
                    return Optional.of(new double[] {set.dx, set.dy, set.dz, set.ex, set.ey, set.ez, set.ppm});
                }
            }
        }
        return Optional.empty();
    }

    private static boolean isWgs84(Datum target) {
        return DefaultGeodeticDatum.WGS84.equals(target)
                || DatumTable.named(target.getName().getCode(), false).stream()
                        .anyMatch(datum -> datum.code() == WGS84_DATUM);
    }
}
