package org.trigpoint.method;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.StockJvm;

/** Registering the methods changes nothing that GeoTools does by itself, as a JVM without the plugin shows. */
public class StockChoiceTest {
    @Rule
    public final Grids grids = new Grids();

    /** With routes switched off, only the providers are left. An epoch gives them every chance to interfere. */
    @Test
    public void operationsPairsAndCrsAreAsWithoutThePlugin() throws Exception {
        try (StockJvm stock = new StockJvm(Survey.class)) {
            grids.disable("all");
            System.setProperty(Epoch.PROPERTY, "2025");
            List<String> ours = Survey.lines();
            List<String> expected = stock.lines();
            assertEquals(expected.size(), ours.size());
            for (int k = 0; k < ours.size(); k++) {
                assertEquals(expected.get(k), ours.get(k));
            }
            for (int code : Operations.lackedByGeoTools()) {
                assertTrue("Stock creates " + code, Survey.HIDDEN_BY_CRS.contains(code) || lacks(expected, code));
            }
            System.out.println(ours.size() + " answers about operations, pairs and CRSs are stock's");
        } finally {
            System.clearProperty(Epoch.PROPERTY);
        }
    }

    private static boolean lacks(List<String> lines, int code) {
        return lines.contains("operation " + code + " passed over") || lines.contains("operation " + code + " fails");
    }

    /** Runs in both JVMs, so it uses nothing of ours. */
    public static final class Survey {
        /** Their source CRSs are among those that only the plugin's projections can decode. */
        static final Set<Integer> HIDDEN_BY_CRS = Set.of(15906, 15951);

        /** Single operations with no file and none of GeoTools' methods, and the concatenated ones that have such a step. */
        private static final String OPERATIONS = "WITH LACKED(CODE) AS (SELECT COORD_OP_CODE FROM EPSG_COORDOPERATION"
                + " WHERE COORD_OP_TYPE = 'transformation' AND COORD_OP_METHOD_CODE NOT IN (9601, 9603, 9606, 9607, 9621)"
                + " AND COORD_OP_CODE NOT IN (SELECT COORD_OP_CODE FROM EPSG_COORDOPERATIONPARAMVALUE"
                + " WHERE PARAM_VALUE_FILE_REF <> ''))"
                + " SELECT COORD_OP_CODE, SOURCE_CRS_CODE, TARGET_CRS_CODE FROM EPSG_COORDOPERATION WHERE COORD_OP_CODE IN"
                + " (SELECT CODE FROM LACKED UNION SELECT CONCAT_OPERATION_CODE FROM EPSG_COORDOPERATIONPATH"
                + " JOIN LACKED ON CODE = SINGLE_OPERATION_CODE) ORDER BY 1";

        public static void main(String[] args) throws Exception {
            Files.write(Path.of(args[0]), lines());
            System.exit(0);
        }

        static List<String> lines() throws Exception {
            Logger geotools = Logger.getLogger("org.geotools");
            geotools.setLevel(Level.OFF);
            CRS.decode("EPSG:4326");
            ThreadedEpsgFactory database =
                    ReferencingFactoryFinder.getCoordinateOperationAuthorityFactories(null).stream()
                            .filter(ThreadedEpsgFactory.class::isInstance)
                            .map(ThreadedEpsgFactory.class::cast)
                            .findFirst()
                            .orElseThrow();
            List<String> lines = new ArrayList<>();
            Set<String> pairs = new TreeSet<>();
            try (Connection connection = database.getDataSource().getConnection();
                    ResultSet rows = connection.createStatement().executeQuery(OPERATIONS)) {
                while (rows.next()) {
                    String code = rows.getString(1);
                    if (!HIDDEN_BY_CRS.contains(rows.getInt(1))) {
                        lines.add("operation " + code + outcome(() -> name(database.createCoordinateOperation(code))));
                        pairs.add(rows.getString(2) + " " + rows.getString(3));
                        pairs.add(rows.getString(3) + " " + rows.getString(2));
                    }
                }
            }
            Set<String> codes = new TreeSet<>(Set.of("32596", "32597", "32762", "32763"));
            for (String pair : pairs) {
                String[] ends = pair.split(" ");
                codes.add(ends[0]);
                lines.add("listed " + pair + outcome(() -> listed(ends[0], ends[1])));
                lines.add("picked " + pair + outcome(() -> picked(ends[0], ends[1])));
            }
            for (String code : codes) {
                lines.add("CRS " + code + outcome(() -> decoded(code)));
            }
            geotools.setLevel(null);
            return lines;
        }

        /** By its steps, if it has any: GeoTools gives the whole the name of any step that was not yet in its cache. */
        private static String name(CoordinateOperation operation) {
            if (operation instanceof ConcatenatedOperation whole) {
                return whole.getOperations().stream().map(Survey::name).toList().toString();
            }
            return operation.getName().getCode();
        }

        /** A depth is likewise named after its height at times, so a vertical CRS is given by its datum and axis. */
        private static Object decoded(String code) throws Exception {
            CoordinateReferenceSystem crs = CRS.decode("EPSG:" + code);
            return crs instanceof VerticalCRS vertical
                    ? List.of(
                            vertical.getDatum(), vertical.getCoordinateSystem().getAxis(0))
                    : crs;
        }

        private static Object listed(String source, String target) throws Exception {
            CoordinateOperationAuthorityFactory epsg =
                    ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null);
            Set<CoordinateOperation> listed = epsg.createFromCoordinateReferenceSystemCodes(source, target);
            List<Object> names = new ArrayList<>(List.of(listed.isEmpty()));
            listed.iterator().forEachRemaining(operation -> names.add(name(operation)));
            return names;
        }

        private static Object picked(String source, String target) throws Exception {
            return CRS.findMathTransform(CRS.decode("EPSG:" + source), CRS.decode("EPSG:" + target), true);
        }

        /** A transform or a CRS is given by its WKT, which has every parameter and any TOWGS84. */
        private static String outcome(Callable<Object> request) {
            try {
                return " " + request.call().toString().replaceAll("\\s+", " ");
            } catch (NoSuchIdentifierException e) {
                return " passed over";
            } catch (Exception | AssertionError e) {
                return " fails";
            }
        }
    }
}
