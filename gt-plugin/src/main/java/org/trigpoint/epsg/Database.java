package org.trigpoint.epsg;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.logging.Level;
import org.geotools.api.referencing.FactoryException;
import org.geotools.util.logging.Logging;
import org.trigpoint.method.EpsgTables;

/**
 * The graph, from the EPSG plugin's own tables. GeoTools' API can list the operations between two given CRSs only, and
 * builds each one to do so.
 */
final class Database {
    /**
     * The methods that need no file and hold at any distance. That leaves out grids, GeoTools' own among them, and
     * polynomials, which run wild outside their area.
     */
    private static final String METHODS = String.join(
            ", ",
            // Longitude rotation, geographic offsets, and Madrid to ED50.
            "9601, 9619, 9617",
            // The Helmert family.
            "9603, 9606, 9607, 9636, 1031, 1032, 1033, 1034, 1035, 1037, 1038, 1039, 1061, 1062, 1063, 1132, 1133, 1140",
            "1053, 1054, 1055, 1056, 1057, 1058, 1065, 1066",
            // Between projected CRSs, and between vertical ones.
            "9621, 9624, 9656, 9616, 1046");

    private static final String DYNAMIC_DATUMS = "SELECT DATUM_CODE FROM EPSG_DATUM WHERE DATUM_TYPE LIKE 'dynamic%'";

    /**
     * LOWER keeps HSQL from the index of table names, which would scan every usage for each operation. EPSG's remarks
     * prefer 1763 to 1764, which is 1.4 m from it, and 9688 and 9690 are for those who
     * have taken WGS 84 for the other Australian datum.
     */
    private static final String OPERATIONS =
            """
            SELECT O.COORD_OP_CODE, O.COORD_OP_NAME, O.COORD_OP_METHOD_CODE, COALESCE(S.DATUM_CODE, SB.DATUM_CODE),
              COALESCE(T.DATUM_CODE, TB.DATUM_CODE), COALESCE(O.COORD_OP_ACCURACY, 999),
              E.BBOX_WEST_BOUND_LON, E.BBOX_SOUTH_BOUND_LAT, E.BBOX_EAST_BOUND_LON, E.BBOX_NORTH_BOUND_LAT
            FROM EPSG_COORDOPERATION O
            JOIN EPSG_USAGE U ON U.OBJECT_CODE = O.COORD_OP_CODE
            JOIN EPSG_EXTENT E ON E.EXTENT_CODE = U.EXTENT_CODE
            JOIN EPSG_COORDINATEREFERENCESYSTEM S ON S.COORD_REF_SYS_CODE = O.SOURCE_CRS_CODE
            JOIN EPSG_COORDINATEREFERENCESYSTEM T ON T.COORD_REF_SYS_CODE = O.TARGET_CRS_CODE
            LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM SB ON SB.COORD_REF_SYS_CODE = S.BASE_CRS_CODE
            LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM TB ON TB.COORD_REF_SYS_CODE = T.BASE_CRS_CODE
            WHERE LOWER(U.OBJECT_TABLE_NAME) = 'epsg_coordoperation' AND O.DEPRECATED = 0
              AND S.COORD_REF_SYS_KIND <> 'engineering' AND T.COORD_REF_SYS_KIND <> 'engineering'
              AND O.COORD_OP_CODE NOT IN (1764, 9688, 9690) AND O.COORD_OP_METHOD_CODE IN ("""
                    + METHODS + ")";

    private static final String MEMBERSHIPS =
            """
            SELECT M.DATUM_CODE, M.DATUM_ENSEMBLE_CODE, D.DATUM_NAME, W.DATUM_NAME, N.ENSEMBLE_ACCURACY
            FROM EPSG_DATUMENSEMBLEMEMBER M
            JOIN EPSG_DATUMENSEMBLE N ON N.DATUM_ENSEMBLE_CODE = M.DATUM_ENSEMBLE_CODE
            JOIN EPSG_DATUM D ON D.DATUM_CODE = M.DATUM_CODE
            JOIN EPSG_DATUM W ON W.DATUM_CODE = M.DATUM_ENSEMBLE_CODE
            WHERE D.ELLIPSOID_CODE IS NOT NULL ORDER BY 1""";

    private static final String SUPERSESSIONS =
            "SELECT OBJECT_CODE, SUPERSEDED_BY FROM EPSG_SUPERSESSION WHERE OBJECT_TABLE_NAME = 'epsg_coordoperation'";

    private record Supersession(int old, int successor) {}

    private Database() {}

    static OperationGraph readGraph() {
        try {
            Set<Integer> dynamic = Set.copyOf(EpsgTables.query(DYNAMIC_DATUMS, row -> row.getInt(1)));
            List<Hop> hops = new ArrayList<>(EpsgTables.query(OPERATIONS, Database::operation));
            hops.removeIf(hop -> hop.from() == hop.to() || hop.from() == 0 || hop.to() == 0);
            removeSuperseded(hops);
            hops.addAll(EpsgTables.query(MEMBERSHIPS, Database::membership));
            return new OperationGraph(dynamic, hops);
        } catch (FactoryException e) {
            Logging.getLogger(Database.class)
                    .log(Level.WARNING, "Cannot search the EPSG database, so GeoTools alone chooses its operations", e);
            return new OperationGraph(Set.of(), List.of());
        }
    }

    private static Hop operation(ResultSet row) throws SQLException {
        return new Hop(
                row.getInt(1),
                row.getString(2),
                row.getInt(3),
                false,
                row.getInt(4),
                row.getInt(5),
                row.getDouble(6),
                Areas.box(row.getDouble(7), row.getDouble(8), row.getDouble(9), row.getDouble(10)));
    }

    private static Hop membership(ResultSet row) throws SQLException {
        String name = row.getString(3) + " as a member of the " + row.getString(4);
        return new Hop(0, name, 0, false, row.getInt(1), row.getInt(2), row.getDouble(5), Areas.WORLD);
    }

    /** One whose successor needs a grid, joins other datums or holds in less of its area is still the best that we can run. */
    private static void removeSuperseded(List<Hop> hops) throws FactoryException {
        Map<Integer, Hop> byCode = new HashMap<>();
        hops.forEach(hop -> byCode.put(hop.code(), hop));
        Set<Integer> superseded = new HashSet<>();
        for (Supersession entry :
                EpsgTables.query(SUPERSESSIONS, row -> new Supersession(row.getInt(1), row.getInt(2)))) {
            Hop old = byCode.get(entry.old());
            Hop successor = byCode.get(entry.successor());
            if (old != null
                    && successor != null
                    && successor.touches(old.from())
                    && successor.touches(old.to())
                    && Areas.fits(successor.area(), old.area())) {
                superseded.add(entry.old());
            }
        }
        hops.removeIf(hop -> superseded.contains(hop.code()));
    }
}
