package org.trigpoint.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Makes up CRSs in WKT 2: every kind, on any datum and prime meridian, in any unit and axis order. Each comes with a plain
 * CRS and a point of it, from which there is only one right way to it.
 */
final class Cross {
    /** How a spelling can say which datum it is on. */
    enum Tie {
        /** WGS 84, which every spelling can name. */
        WGS84,
        /** By its name, which a PROJ string loses. */
        NAME,
        /** By a Helmert transformation, which ESRI's WKT loses. */
        SHIFT
    }

    @SuppressWarnings("ArrayRecordComponent") // They are never compared.
    record Made(String wkt, Tie tie, String source, double[] point) {}

    private record Unit(String name, double size) {
        String wkt(String keyword) {
            return keyword + "['" + name + "'," + size + "]";
        }
    }

    /** @param source a geographic CRS on it, with latitude first in degrees from Greenwich */
    private record Datum(
            String name,
            String ellipsoid,
            String meridian,
            double degrees,
            String source,
            double latitude,
            double longitude) {}

    private static final List<Unit> LENGTHS = List.of(
            new Unit("metre", 1),
            new Unit("US survey foot", 1200.0 / 3937),
            new Unit("foot", 0.3048),
            new Unit("kilometre", 1000),
            new Unit("Clarke’s link", 0.201166195164),
            new Unit("British foot (Sears 1922)", 12 / 39.370147),
            new Unit("British foot (Benoit 1895 A)", 0.9143992 / 3),
            new Unit("British chain (Sears 1922 truncated)", 20.116756),
            new Unit("Gold Coast foot", 6378300.0 / 20926201),
            new Unit("Indian yard", 36 / 39.370142),
            new Unit("German legal metre", 1.0000135965));

    private static final List<Unit> ANGLES = List.of(
            new Unit("degree", Math.PI / 180),
            new Unit("degree", Math.PI / 180),
            new Unit("grad", Math.PI / 200),
            new Unit("radian", 1),
            new Unit("arc-second", Math.PI / 648_000));

    private static final String BESSEL = "'Bessel 1841',6377397.155,299.1528128";
    private static final String CLARKE_IGN = "'Clarke 1880 (IGN)',6378249.2,293.466021293627";
    private static final String IN_FEET =
            "'Clarke 1858',20926348,294.260676369261,LENGTHUNIT['Clarke’s foot',0.3047972654]";
    private static final Datum WGS84 = new Datum(
            "World Geodetic System 1984", "'WGS 84',6378137,298.257223563", "Greenwich", 0, "EPSG:4326", -33, 151);

    private static final List<Datum> NAMED = List.of(
            new Datum(
                    "Monte Mario (Rome)",
                    "'International 1924',6378388,297",
                    "Rome",
                    12.4523333333333,
                    "EPSG:4265",
                    43,
                    11),
            new Datum("Militar-Geographische Institut (Ferro)", BESSEL, "Ferro", -53.0 / 3, "EPSG:4312", 47, 14),
            new Datum("Batavia (Jakarta)", BESSEL, "Jakarta", 106.807719444444, "EPSG:4211", -7, 110),
            new Datum("Trinidad 1903", IN_FEET, "Greenwich", 0, "EPSG:4302", 10.5, -61.3),
            new Datum(
                    "North American Datum 1983",
                    "'GRS 1980',6378137,298.257222101",
                    "Greenwich",
                    0,
                    "EPSG:4269",
                    40,
                    -100));

    private static final List<Datum> SHIFTED = List.of(
            new Datum("Site", BESSEL, "Greenwich", 0, "EPSG:4326", 52, 9),
            new Datum("Site", IN_FEET, "Greenwich", 0, "EPSG:4326", -20, 30),
            new Datum("Site", CLARKE_IGN, "Paris", 2.33722917, "EPSG:4326", 35, 9),
            new Datum("Site", BESSEL, "Tower", 12.25, "EPSG:4326", 58, 15));

    private static final List<String> PLANES =
            List.of("east north", "east north", "north east", "north east", "west south", "south west", "west north");

    private final Random random;

    Cross(long seed) {
        random = new Random(seed);
    }

    Made next() {
        Tie tie = any(List.of(Tie.values()));
        Datum datum = tie == Tie.WGS84 ? WGS84 : any(tie == Tie.NAME ? NAMED : SHIFTED);
        // A geographic, projected, geocentric or compound one. Only WGS 84 has a geoid here, and a height to start
        // from.
        int kind = random.nextInt(tie == Tie.WGS84 ? 7 : tie == Tie.SHIFT ? 4 : 2);
        boolean projected = kind % 2 == 1;
        String wkt =
                switch (kind) {
                    case 0, 1 -> horizontal(datum, projected, false);
                    case 2, 3 -> horizontal(datum, projected, true);
                    case 4 ->
                        "GEODCRS['Made'," + datum(datum) + ",CS[Cartesian,3],"
                                + axes(
                                        "geocentricX geocentricY geocentricZ",
                                        any(LENGTHS).wkt("LENGTHUNIT")) + "]";
                    default ->
                        "COMPOUNDCRS['Made'," + horizontal(datum, projected, false)
                                + ",VERTCRS['Heights',VDATUM['EGM96 geoid'],CS[vertical,1],"
                                + axes(
                                        any(List.of("up", "down")),
                                        any(LENGTHS.subList(0, 3)).wkt("LENGTHUNIT")) + "]]";
                };
        double latitude = datum.latitude() + random.nextDouble() - 0.5;
        double longitude = datum.longitude() + random.nextDouble() - 0.5;
        return new Made(
                (tie == Tie.SHIFT ? bound(wkt, kind > 1) : wkt)
                        .replace('\'', '"')
                        .replace('’', '\''),
                tie,
                kind < 2 ? datum.source() : "EPSG:4979",
                kind < 2 ? new double[] {latitude, longitude} : new double[] {latitude, longitude, 345.6});
    }

    private String horizontal(Datum datum, boolean projected, boolean solid) {
        String height = solid ? "," + axes("up", any(LENGTHS.subList(0, 3)).wkt("LENGTHUNIT")) : "";
        String dimension = solid ? "3]," : "2],";
        // In the rarer units, PROJ does not read back the prime meridian that it writes in WKT 1.
        String angle = any(projected || datum.degrees() != 0 ? ANGLES.subList(0, 3) : ANGLES)
                .wkt("ANGLEUNIT");
        if (!projected) {
            return "GEOGCRS['Made'," + datum(datum) + ",CS[ellipsoidal," + dimension
                    + axes(any(PLANES.subList(0, 4)), angle) + height + "]";
        }
        return "PROJCRS['Made',BASEGEOGCRS['Base'," + datum(datum) + "," + angle + "]," + conversion(datum)
                + ",CS[Cartesian," + dimension + axes(any(PLANES), any(LENGTHS).wkt("LENGTHUNIT")) + height + "]";
    }

    private String datum(Datum datum) {
        return "DATUM['" + datum.name() + "',ELLIPSOID[" + datum.ellipsoid() + "]],PRIMEM['" + datum.meridian() + "',"
                + measure(Math.toRadians(datum.degrees()), ANGLES.subList(0, 3), "ANGLEUNIT") + "]";
    }

    private String conversion(Datum datum) {
        double latitude = datum.latitude();
        double longitude = datum.longitude() - datum.degrees();
        if (random.nextInt(3) == 0) {
            return "CONVERSION['Made',METHOD['" + any(List.of("Lambert Conic Conformal (2SP)", "Albers Equal Area"))
                    + "']"
                    + angle("Latitude of false origin", latitude - 1) + angle("Longitude of false origin", longitude)
                    + angle("Latitude of 1st standard parallel", latitude - 2)
                    + angle("Latitude of 2nd standard parallel", latitude + 3)
                    + length("Easting at false origin", 700_000) + length("Northing at false origin", 1_300_000) + "]";
        }
        return "CONVERSION['Made',METHOD['"
                + any(List.of("Transverse Mercator", "Lambert Conic Conformal (1SP)", "Oblique Stereographic")) + "']"
                + angle("Latitude of natural origin", latitude) + angle("Longitude of natural origin", longitude)
                + ",PARAMETER['Scale factor at natural origin',0.9998,SCALEUNIT['unity',1]]"
                + length("False easting", 600_000) + length("False northing", 2_200_000) + "]";
    }

    private String bound(String source, boolean solid) {
        boolean frame = random.nextBoolean();
        StringBuilder parameters = new StringBuilder();
        double[] values = {120.5, -80.25, 230, 0.8, -1.2, 2.1, 1.0000043};
        for (int k = 0; k < values.length; k++) {
            parameters.append(String.format(
                    Locale.ROOT,
                    ",PARAMETER['%s',%s,ID['EPSG',%d]]",
                    Binding.HELMERT_PARAMETERS.get(k),
                    values[k],
                    8605 + k));
        }
        String hub = "GEOGCRS['WGS 84'," + datum(WGS84) + ",CS[ellipsoidal," + (solid ? "3]," : "2],")
                + axes("north east", ANGLES.get(0).wkt("ANGLEUNIT"))
                + (solid ? "," + axes("up", LENGTHS.get(0).wkt("LENGTHUNIT")) : "") + "]";
        String method = (frame ? "Coordinate Frame rotation" : "Position Vector transformation")
                + (solid
                        ? " (geog3D domain)',ID['EPSG'," + (frame ? 1038 : 1037)
                        : " (geog2D domain)',ID['EPSG'," + (frame ? 9607 : 9606));
        return "BOUNDCRS[SOURCECRS[" + source + "],TARGETCRS[" + hub + "],ABRIDGEDTRANSFORMATION['Shift',METHOD['"
                + method + "]]" + parameters + "]]";
    }

    private static String axes(String directions, String unit) {
        List<String> axes = new ArrayList<>();
        for (String direction : directions.split(" ")) {
            String name =
                    switch (direction) {
                        case "up" -> "height";
                        case "down" -> "depth";
                        case "geocentricX", "geocentricY", "geocentricZ" -> "(" + direction.charAt(10) + ")";
                        default ->
                            !unit.startsWith("ANGLE")
                                    ? direction + "ing"
                                    : direction.equals("north") ? "latitude" : "longitude";
                    };
            axes.add("AXIS['" + name + "'," + direction + "," + unit + "]");
        }
        return String.join(",", axes);
    }

    private String angle(String name, double degrees) {
        return ",PARAMETER['" + name + "'," + measure(Math.toRadians(degrees), ANGLES, "ANGLEUNIT") + "]";
    }

    private String length(String name, double metres) {
        return ",PARAMETER['" + name + "'," + measure(metres, LENGTHS, "LENGTHUNIT") + "]";
    }

    private String measure(double value, List<Unit> units, String keyword) {
        Unit unit = any(units);
        return value / unit.size() + "," + unit.wkt(keyword);
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
