package org.trigpoint.benchmarks.load;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.crs.DefaultCompoundCRS;

/**
 * Lines for a pair that is not one of the first six countries'.
 *
 * @param source an EPSG code, or two with a plus between
 * @param outline where the lines start
 * @param pipeline the same work for PROJ, with GRIDS for the folder of grids; empty if PROJ is not measured
 */
public record WorldPair(String title, String source, String target, String outline, String pipeline) {
    /** Names the folder of the other countries' grids. */
    public static final String GRIDS_PROPERTY = "benchmarks.world";

    private static final String FRANCE = "-1,43.5 6.5,43.5 6,47 7.3,48.6 4,49.5 2.5,50.7 -3.5,48.3 -1,46.5";
    private static final String LAMBERT_93 =
            "+proj=lcc +lat_0=46.5 +lon_0=3 +lat_1=49 +lat_2=44 +x_0=700000 +y_0=6600000 +ellps=GRS80";
    private static final String NZTM = "+proj=tmerc +lon_0=173 +k=0.9996 +x_0=1600000 +y_0=10000000 +ellps=GRS80";

    /** Modern CRSs, which stay GeoTools' own, with Web Mercator and WGS 84 in both directions. */
    public static final List<WorldPair> ACCELERATED = Stream.of(
                    bothWays("25832", "6.2,47.6 12,47.6 12,54.2 8.8,54.8 6.2,52"),
                    bothWays("2154", FRANCE),
                    bothWays("3035", "-9,37 15,38 28,41 30,62 20,68 5,60 -9,54"),
                    bothWays("26918", "-78,34.5 -75.5,36 -72,41.3 -72,45 -75,45 -78,43"))
            .flatMap(List::stream)
            .toList();

    /** One for each kind of step that the first six countries do not have, with the steps that cs2cs takes. */
    public static final List<WorldPair> KINDS = List.of(
            new WorldPair(
                    "Biquadratic grid",
                    "26715",
                    "26915",
                    "-96,30 -90,30 -90,46 -96,46",
                    "+inv +proj=utm +zone=15 +ellps=clrk66"
                            + " +step +proj=gridshift +no_z_transform"
                            + " +grids=\"GRIDS/us_noaa_nadcon5_nad27_nad83_1986_conus.tif\""
                            + " +step +proj=utm +zone=15 +ellps=GRS80"),
            new WorldPair(
                    "Geocentric grid",
                    "27572",
                    "2154",
                    FRANCE,
                    "+inv +proj=lcc +lat_1=46.8 +lat_0=46.8 +lon_0=0 +k_0=0.99987742 +x_0=600000 +y_0=2200000"
                            + " +ellps=clrk80ign +pm=paris +step +proj=push +v_3 +step +proj=cart +ellps=clrk80ign"
                            + " +step +proj=xyzgridshift +grids=\"GRIDS/fr_ign_gr3df97a.tif\" +grid_ref=output_crs"
                            + " +ellps=GRS80 +step +inv +proj=cart +ellps=GRS80 +step +proj=pop +v_3 +step "
                            + LAMBERT_93),
            new WorldPair(
                    "Triangulation",
                    "2393",
                    "3067",
                    "22,60.5 27.5,60.7 30.5,62.8 28.5,66 28,68.5 24,68 25.5,65 21.8,62.8",
                    "+proj=tinshift +file=\"GRIDS/fi_nls_ykj_etrs35fin.json\""),
            new WorldPair(
                    "Vertical offset grid",
                    "2193+5759",
                    "2193+7839",
                    "174.6,-37.6 175.6,-37.6 175.3,-36.9 174.6,-36.5",
                    "+inv " + NZTM + " +step +inv +proj=vgridshift +multiplier=1"
                            + " +grids=\"GRIDS/nz_linz_auckht1946-nzvd2016.tif\" +step " + NZTM));

    private static final String BOHEMIA = "13.9,48.85 14.6,48.85 14.6,48.95 13.9,48.95";

    /** Where the result is GeoTools' own, and so cannot be quicker; and where two results are blended. */
    public static final List<WorldPair> BEYOND = List.of(
            new WorldPair("Turkey, with Spain's grid installed", "4230", "3857", "28,37 42,37 42,41 28,41", ""),
            new WorldPair("Austria's fade", "31287", "3857", BOHEMIA, ""),
            new WorldPair("Austria's fade", "3857", "31287", BOHEMIA, ""));

    private static List<WorldPair> bothWays(String code, String outline) {
        List<WorldPair> pairs = new ArrayList<>();
        for (String other : List.of("3857", "4326")) {
            pairs.add(new WorldPair("", code, other, outline, ""));
            pairs.add(new WorldPair("", other, code, outline, ""));
        }
        return pairs;
    }

    public static WorldPair parse(String key) {
        return Stream.of(ACCELERATED, KINDS, BEYOND)
                .flatMap(List::stream)
                .filter(pair -> pair.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    public String key() {
        return source + "_" + target;
    }

    public String codes() {
        return source + " → " + target;
    }

    public int dimension() {
        return source.contains("+") ? 3 : 2;
    }

    public static CoordinateReferenceSystem crs(String codes) throws FactoryException {
        String[] parts = codes.split("\\+", -1);
        CoordinateReferenceSystem first = Epsg.crs(Integer.parseInt(parts[0]));
        return parts.length == 1 ? first : new DefaultCompoundCRS(codes, first, Epsg.crs(Integer.parseInt(parts[1])));
    }

    public double[] points() throws FactoryException, TransformException {
        int horizontal = Integer.parseInt(source.split("\\+", -1)[0]);
        double[] positions = Epsg.apply(Epsg.find(4326, horizontal), Lines.in(outline, Shape.LINES, 15));
        return dimension() == 3 ? Lines.withHeights(positions) : positions;
    }
}
