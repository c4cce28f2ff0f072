package org.trigpoint.recognition;

import java.util.Optional;
import java.util.regex.Pattern;
import org.geotools.api.referencing.datum.GeodeticDatum;

/** The datums whose longitudes and latitudes are taken for WGS 84's, for want of anything that says otherwise. */
public final class Assumption {
    private static final double WGS84_SEMI_MAJOR = 6_378_137;

    /** GRS 80's is 0.1 mm less. */
    private static final double WGS84_SEMI_MINOR = 6_356_752.3142;

    /** Some writers name a datum after its ellipsoid. */
    private static final Pattern ELLIPSOID_NAME = Pattern.compile("(grs(19)?80|wgs(19)?84)(iugg1980|ellipsoid)?");

    private Assumption() {}

    /** The rest of a sentence that begins with the datum's name, if it is a sphere of the Earth's size or has no name. */
    public static Optional<String> about(GeodeticDatum datum) {
        Figure figure = Figure.of(datum);
        if (figure.semiMajor() == figure.semiMinor() && Math.abs(figure.semiMajor() - 6_371_000) < 30_000) {
            return Optional.of(" is on a sphere");
        }
        String name = datum.getName().getCode();
        boolean modern = Math.abs(figure.semiMajor() - WGS84_SEMI_MAJOR) < 0.001
                && Math.abs(figure.semiMinor() - WGS84_SEMI_MINOR) < 0.01;
        return modern
                        && (Names.isPlaceholder(name)
                                || ELLIPSOID_NAME.matcher(Names.key(name)).matches())
                ? Optional.of(" names no datum, and is on GRS 80 or WGS 84")
                : Optional.empty();
    }
}
