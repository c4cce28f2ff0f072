package org.trigpoint.epsg;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.Hints;
import org.geotools.util.logging.Logging;

/**
 * The EPSG plugin's own tables, read by SQL. GeoTools' API can list the operations between two given CRSs only, and
 * builds each one to do so.
 */
public final class Database {
    private static final Logger LOGGER = Logging.getLogger(Database.class);

    /**
     * The methods that need no file and hold at any distance and date: longitude rotation, offsets, Madrid to ED50, and
     * the Helmert and Molodensky families. That leaves out grids, polynomials, which run wild outside their area, and
     * time-specific transformations, which hold at one epoch.
     */
    private static final String METHODS =
            "9601, 9619, 9660, 9617, 9603, 9604, 9605, 9606, 9607, 9636, 1031, 1032, 1033,"
                    + " 1034, 1035, 1037, 1038, 1039, 1053, 1054, 1055, 1056, 1057, 1058, 1061, 1062, 1063, 1132, 1133, 1140";

    private static final String CRS_DATUMS = "SELECT C.COORD_REF_SYS_CODE, D.DATUM_CODE, D.DATUM_TYPE FROM EPSG_DATUM D"
            + " JOIN EPSG_COORDINATEREFERENCESYSTEM C ON C.DATUM_CODE = D.DATUM_CODE"
            + " WHERE D.ELLIPSOID_CODE IS NOT NULL OR D.DATUM_TYPE = 'ensemble'";

    private static final String OPERATIONS = "SELECT O.COORD_OP_CODE, O.COORD_OP_NAME, O.COORD_OP_METHOD_CODE,"
            + " O.SOURCE_CRS_CODE, O.TARGET_CRS_CODE, COALESCE(O.COORD_OP_ACCURACY, 999),"
            + " E.BBOX_WEST_BOUND_LON, E.BBOX_SOUTH_BOUND_LAT, E.BBOX_EAST_BOUND_LON, E.BBOX_NORTH_BOUND_LAT"
            + " FROM EPSG_COORDOPERATION O JOIN EPSG_USAGE U ON U.OBJECT_CODE = O.COORD_OP_CODE"
            + " JOIN EPSG_EXTENT E ON E.EXTENT_CODE = U.EXTENT_CODE"
            // LOWER keeps HSQL from the index of table names, which would scan every usage for each operation.
            + " WHERE LOWER(U.OBJECT_TABLE_NAME) = 'epsg_coordoperation' AND O.DEPRECATED = 0"
            + " AND O.COORD_OP_METHOD_CODE IN (" + METHODS + ")"
            // EPSG's remarks prefer 1763 to 1764, which is 1.4 m from it. GeoTools passes over 9688 for 1150.
            + " AND O.COORD_OP_CODE NOT IN (1764, 9688)";

    private static final String SUPERSESSIONS = "SELECT OBJECT_CODE, SUPERSEDED_BY FROM EPSG_SUPERSESSION"
            + " WHERE OBJECT_TABLE_NAME = 'epsg_coordoperation'";

    private Database() {}

    /** The hop's operation as EPSG defines it: forwards, and in EPSG's axis order. */
    public static CoordinateOperation operation(Hop hop) throws FactoryException {
        return factory()
                .orElseThrow(() -> new FactoryException("There is no EPSG database"))
                .createCoordinateOperation(String.valueOf(hop.code()));
    }

    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // The finder's sets are lazy, and this is its own lock.
    private static Optional<ThreadedEpsgFactory> factory() {
        Hints unforced = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, false);
        unforced.put(Hints.FORCE_STANDARD_AXIS_DIRECTIONS, false);
        unforced.put(Hints.FORCE_STANDARD_AXIS_UNITS, false);
        synchronized (ReferencingFactoryFinder.class) {
            return ReferencingFactoryFinder.getCoordinateOperationAuthorityFactories(unforced).stream()
                    .filter(ThreadedEpsgFactory.class::isInstance)
                    .map(ThreadedEpsgFactory.class::cast)
                    .findFirst();
        }
    }

    static Optional<OperationGraph> readGraph() {
        Optional<ThreadedEpsgFactory> factory = factory().filter(ThreadedEpsgFactory::isAvailable);
        if (factory.isEmpty()) {
            return Optional.empty();
        }
        try (Connection connection = factory.get().getDataSource().getConnection();
                Statement statement = connection.createStatement()) {
            return Optional.of(readGraph(statement));
        } catch (SQLException e) {
            LOGGER.log(
                    Level.WARNING,
                    "Cannot search the EPSG database, so GeoTools alone chooses among its operations",
                    e);
            return Optional.of(new OperationGraph(Map.of(), Set.of(), List.of()));
        }
    }

    private static OperationGraph readGraph(Statement statement) throws SQLException {
        Map<Integer, Integer> datums = new HashMap<>();
        Set<Integer> dynamic = new HashSet<>();
        try (ResultSet row = statement.executeQuery(CRS_DATUMS)) {
            while (row.next()) {
                datums.put(row.getInt(1), row.getInt(2));
                if (row.getString(3).startsWith("dynamic")) {
                    dynamic.add(row.getInt(2));
                }
            }
        }
        List<Hop> hops = new ArrayList<>();
        try (ResultSet row = statement.executeQuery(OPERATIONS)) {
            while (row.next()) {
                Integer from = datums.get(row.getInt(4));
                Integer to = datums.get(row.getInt(5));
                if (from != null && to != null && !from.equals(to)) {
                    hops.add(new Hop(
                            row.getInt(1),
                            row.getString(2),
                            row.getInt(3),
                            false,
                            from,
                            to,
                            row.getDouble(6),
                            Areas.box(row.getDouble(7), row.getDouble(8), row.getDouble(9), row.getDouble(10))));
                }
            }
        }
        Set<Integer> superseded = superseded(statement, hops);
        hops.removeIf(hop -> superseded.contains(hop.code()));
        return new OperationGraph(datums, dynamic, hops);
    }

    /** One whose successor needs a grid, or joins other datums, is still the best that we can run. */
    private static Set<Integer> superseded(Statement statement, List<Hop> hops) throws SQLException {
        Map<Integer, Set<Integer>> ends = new HashMap<>();
        hops.forEach(hop -> ends.put(hop.code(), Set.of(hop.from(), hop.to())));
        Set<Integer> superseded = new HashSet<>();
        try (ResultSet row = statement.executeQuery(SUPERSESSIONS)) {
            while (row.next()) {
                Set<Integer> successor = ends.get(row.getInt(2));
                if (successor != null && successor.equals(ends.get(row.getInt(1)))) {
                    superseded.add(row.getInt(1));
                }
            }
        }
        return superseded;
    }
}
