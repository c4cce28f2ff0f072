package org.trigpoint.differential;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.referencing.operation.projection.MapProjection;
import org.trigpoint.testing.Crs;

/** Runs without the plugin: draws the requests, and writes each one and a line with stock GeoTools' answer. */
public final class Sample {
    private static final List<String> NATIONAL_GRIDS = List.of("27700", "28992", "31467", "29903", "5514");

    private static final Logger GEOTOOLS = Logger.getLogger("org.geotools");

    private final Random random = new Random(Long.getLong("differential.seed"));
    private final List<Listed> all = listed();
    private final List<String> lines = new ArrayList<>();

    private record Listed(String code, int datum, double west, double south, double east, double north) {
        boolean holds(double[] place) {
            return (place[0] - west + 720) % 360 <= east - west && place[1] >= south && place[1] <= north;
        }
    }

    private Sample() throws Exception {}

    public static void main(String[] args) throws Exception {
        GEOTOOLS.setLevel(Level.OFF);
        MapProjection.SKIP_SANITY_CHECKS = true;
        Sample sample = new Sample();
        int pairs = Integer.getInteger("differential.pairs");
        Set<String> linked = Set.of(System.getProperty("differential.datums").split(","));
        List<Listed> covered = sample.all.stream()
                .filter(crs -> linked.contains(String.valueOf(crs.datum())))
                .toList();
        for (int k = 0; k < pairs; k++) {
            sample.pair(sample.byDatum(covered), k % 5 == 0);
            sample.pair(sample.byDatum(sample.all), false);
        }
        sample.projections();
        Files.write(Path.of(args[0]), sample.lines);
        System.exit(0);
    }

    /** EPSG's current geographic and projected CRSs. */
    private static List<Listed> listed() throws Exception {
        ThreadedEpsgFactory database =
                (ThreadedEpsgFactory) ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
        List<Listed> listed = new ArrayList<>();
        try (Connection connection = database.getDataSource().getConnection();
                Statement statement = connection.createStatement();
                ResultSet row = statement.executeQuery(
                        """
                        SELECT C.COORD_REF_SYS_CODE, COALESCE(C.DATUM_CODE, B.DATUM_CODE), BBOX_WEST_BOUND_LON,
                          BBOX_SOUTH_BOUND_LAT, BBOX_EAST_BOUND_LON, BBOX_NORTH_BOUND_LAT
                        FROM EPSG_COORDINATEREFERENCESYSTEM C
                        LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM B ON B.COORD_REF_SYS_CODE = C.BASE_CRS_CODE
                        JOIN EPSG_USAGE U ON U.OBJECT_CODE = C.COORD_REF_SYS_CODE
                        JOIN EPSG_EXTENT E ON E.EXTENT_CODE = U.EXTENT_CODE
                        WHERE LOWER(OBJECT_TABLE_NAME) = 'epsg_coordinatereferencesystem' AND C.DEPRECATED = 0
                          AND (C.COORD_REF_SYS_KIND = 'geographic 2D'
                            OR C.COORD_REF_SYS_KIND = 'projected' AND B.COORD_REF_SYS_KIND = 'geographic 2D')
                        ORDER BY 1, 3, 4""")) {
            while (row.next()) {
                double west = row.getDouble(3);
                double east = row.getDouble(5);
                listed.add(new Listed(
                        row.getString(1),
                        row.getInt(2),
                        west,
                        row.getDouble(4),
                        east < west ? east + 360 : east,
                        row.getDouble(6)));
            }
        }
        return listed;
    }

    /** Each datum has the same chance, however many CRSs it has. */
    private Listed byDatum(List<Listed> among) {
        Map<Integer, List<Listed>> groups = new TreeMap<>();
        among.forEach(crs ->
                groups.computeIfAbsent(crs.datum(), datum -> new ArrayList<>()).add(crs));
        return any(any(List.copyOf(groups.values())));
    }

    private <T> T any(List<T> among) {
        return among.get(random.nextInt(among.size()));
    }

    /** With a CRS that holds at a place in this one's area, or with one from anywhere. */
    private void pair(Listed one, boolean anywhere) {
        double[] place = place(one);
        Listed other =
                byDatum(all.stream().filter(crs -> anywhere || crs.holds(place)).toList());
        both(one.code(), other.code(), place, random.nextBoolean(), random.nextBoolean());
    }

    private double[] place(Listed crs) {
        return Crs.at(
                Math.IEEEremainder(random.nextDouble(crs.west(), crs.east()), 360),
                random.nextDouble(crs.south(), crs.north()));
    }

    private void both(String one, String other, double[] place, boolean longitudeFirst, boolean lenient) {
        for (String[] pair : new String[][] {{one, other}, {other, one}}) {
            try {
                double[] point = new Ground(Crs.of(pair[0], longitudeFirst)).at(place[0], place[1]);
                Request request = new Request(pair[0], pair[1], longitudeFirst, lenient, place, point);
                lines.addAll(List.of("" + request, "" + Answer.to(request)));
            } catch (FactoryException | TransformException | RuntimeException | AssertionError e) {
                GEOTOOLS.fine("GeoTools cannot read the CRS, or the place is not in it");
            }
        }
    }

    /** Every projection with each national grid in turn, and under each of its names with WGS 84. */
    private void projections() {
        List<OperationMethod> methods = new ArrayList<>(
                ReferencingFactoryFinder.getMathTransformFactory(null).getAvailableMethods(Projection.class));
        methods.sort(Comparator.comparing(method -> method.getName().getCode() + method.getClass()));
        for (int k = 0; k < methods.size(); k++) {
            OperationMethod method = methods.get(k);
            String grid = NATIONAL_GRIDS.get(k % NATIONAL_GRIDS.size());
            double[] place = place(all.stream()
                    .filter(crs -> crs.code().equals(grid))
                    .findFirst()
                    .orElseThrow());
            both(grid, wkt(method, method.getName().getCode()), place, false, false);
            Set<String> names = new TreeSet<>(Set.of(method.getName().getCode()));
            method.getAlias().forEach(alias -> names.add(alias.tip().toString()));
            // Which of two methods a shared name gives depends on the request before.
            names.removeIf(name -> methods.stream()
                            .filter(other -> AbstractIdentifiedObject.nameMatches(other, name))
                            .count()
                    > 1);
            names.forEach(name -> both("4326", wkt(method, name), place, false, false));
        }
    }

    private static String wkt(OperationMethod method, String name) {
        StringBuilder parameters = new StringBuilder();
        for (GeneralParameterDescriptor descriptor : method.getParameters().descriptors()) {
            String parameter = descriptor.getName().getCode();
            String plain = parameter.toLowerCase(Locale.ROOT);
            double value = plain.matches(".*(point_2|2nd_point).*")
                    ? (plain.contains("lon") ? 12 : 56)
                    : plain.matches("(pseudo_)?standard_parallel_1|lat.*|azimuth")
                            ? 48
                            : plain.equals("standard_parallel_2")
                                    ? 54
                                    : plain.matches("central_meridian|lon.*")
                                            ? 5
                                            : plain.contains("height") ? 35_785_831 : Double.NaN;
            // New Zealand's grid has one origin, and we refuse another.
            if (!Double.isNaN(value) && !method.getName().getCode().startsWith("New_Zealand")) {
                parameters.append("PARAMETER[\"" + parameter + "\"," + value + "],");
            }
        }
        return "PROJCS[\"Sample\",GEOGCS[\"WGS 84\",DATUM[\"WGS_1984\",SPHEROID[\"WGS 84\",6378137,298.257223563]],"
                + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.017453292519943295],AUTHORITY[\"EPSG\",\"4326\"]],"
                + "PROJECTION[\"" + name + "\"]," + parameters + "UNIT[\"Meter\",1]]";
    }
}
