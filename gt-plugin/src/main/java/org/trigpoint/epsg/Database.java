package org.trigpoint.epsg;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.logging.Level;
import org.geotools.api.referencing.FactoryException;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Network;
import org.trigpoint.graph.Route;
import org.trigpoint.method.EpsgTables;

/**
 * EPSG's current transformations that need no file, as edges, from the EPSG plugin's own tables. The nodes are datums,
 * so a datum's two-dimensional, three-dimensional and geocentric CRSs are one. GeoTools' API can list the operations between two given CRSs only, and
 * builds each one to do so.
 */
public final class Database {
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
     * LOWER keeps HSQL from the index of table names, which would scan every usage for each operation.
     */
    private static final String OPERATIONS =
            """
            SELECT O.COORD_OP_CODE, O.COORD_OP_NAME, O.COORD_OP_METHOD_CODE, COALESCE(S.DATUM_CODE, SB.DATUM_CODE),
              COALESCE(T.DATUM_CODE, TB.DATUM_CODE), COALESCE(O.COORD_OP_ACCURACY, 999),
              E.BBOX_WEST_BOUND_LON, E.BBOX_SOUTH_BOUND_LAT, E.BBOX_EAST_BOUND_LON, E.BBOX_NORTH_BOUND_LAT,
              E.EXTENT_CODE, E.EXTENT_NAME
            FROM EPSG_COORDOPERATION O
            JOIN EPSG_USAGE U ON U.OBJECT_CODE = O.COORD_OP_CODE
            JOIN EPSG_EXTENT E ON E.EXTENT_CODE = U.EXTENT_CODE
            JOIN EPSG_COORDINATEREFERENCESYSTEM S ON S.COORD_REF_SYS_CODE = O.SOURCE_CRS_CODE
            JOIN EPSG_COORDINATEREFERENCESYSTEM T ON T.COORD_REF_SYS_CODE = O.TARGET_CRS_CODE
            LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM SB ON SB.COORD_REF_SYS_CODE = S.BASE_CRS_CODE
            LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM TB ON TB.COORD_REF_SYS_CODE = T.BASE_CRS_CODE
            WHERE LOWER(U.OBJECT_TABLE_NAME) = 'epsg_coordoperation' AND O.DEPRECATED = 0
              AND S.COORD_REF_SYS_KIND <> 'engineering' AND T.COORD_REF_SYS_KIND <> 'engineering'
              AND O.COORD_OP_METHOD_CODE IN ("""
                    + METHODS + ")";

    private static final String MEMBERSHIPS =
            """
            SELECT M.DATUM_CODE, M.DATUM_ENSEMBLE_CODE, D.DATUM_NAME, W.DATUM_NAME, N.ENSEMBLE_ACCURACY
            FROM EPSG_DATUMENSEMBLEMEMBER M
            JOIN EPSG_DATUMENSEMBLE N ON N.DATUM_ENSEMBLE_CODE = M.DATUM_ENSEMBLE_CODE
            JOIN EPSG_DATUM D ON D.DATUM_CODE = M.DATUM_CODE
            JOIN EPSG_DATUM W ON W.DATUM_CODE = M.DATUM_ENSEMBLE_CODE
            WHERE D.ELLIPSOID_CODE IS NOT NULL ORDER BY 1""";

    private static final String GRID_FILES =
            """
            SELECT V.PARAM_VALUE_FILE_REF FROM EPSG_COORDOPERATION O
            JOIN EPSG_COORDINATEREFERENCESYSTEM S ON S.COORD_REF_SYS_CODE = O.SOURCE_CRS_CODE
            JOIN EPSG_COORDOPERATIONPARAMVALUE V ON V.COORD_OP_CODE = O.COORD_OP_CODE
            WHERE O.COORD_OP_METHOD_CODE IN (9613, 9615) AND S.DATUM_CODE = ? AND V.PARAM_VALUE_FILE_REF IS NOT NULL""";

    private static final String SUPERSESSIONS =
            "SELECT OBJECT_CODE, SUPERSEDED_BY FROM EPSG_SUPERSESSION WHERE OBJECT_TABLE_NAME = 'epsg_coordoperation'";

    private record Supersession(int old, int successor) {}

    private static final double UNKNOWN_ACCURACY = 999;

    private static final int WGS84 = 6326;

    /** Plates have moved the modern frames up to about 3 m. */
    private static final double NEAR_METRES = 4;

    private static volatile @Nullable Database loaded;

    private final Set<Integer> dynamicDatums;
    private final List<Hop> hops;
    private final Network network;

    private Database(Set<Integer> dynamicDatums, List<Hop> hops) {
        this.dynamicDatums = dynamicDatums;
        this.hops = hops;
        this.network = new Network(hops);
    }

    /** Read once. With an EPSG plugin that has no database to query, it is empty. */
    public static Database get() {
        Database known = loaded;
        if (known == null) {
            // No lock of ours: GeoTools takes its own while it opens the database, and may already hold them.
            known = read();
            loaded = known;
        }
        return known;
    }

    public Network network() {
        return network;
    }

    /** Whether any operation that may be chosen starts or ends at a datum. */
    public boolean hasCurrent(int datum) {
        return network.leaving(datum).stream().anyMatch(edge -> edge.objection().isEmpty());
    }

    /** Whether its widest operation to WGS 84 moves the middle of its area by no more than a modern frame's does. */
    public boolean isNearWgs84(int datum) throws FactoryException {
        List<Route> direct = network.leaving(datum).stream()
                .filter(edge -> edge.to() == WGS84 && edge.objection().isEmpty())
                .filter(edge -> !edge.needsEpoch() && !edge.isProjected())
                .map(Route::inItsBox)
                .toList();
        Route widest = Route.bestFor(Areas.WORLD, direct).orElse(null);
        if (widest == null) {
            return false;
        }
        double[] middle = Areas.lattice(widest.box(), 1).get(0);
        double[] moved = {middle[0], middle[1], 0};
        Step.sequence(TransformSteps.of(widest.steps(false, OptionalDouble.empty())))
                .apply(moved, 0);
        double east = Angles.wrap(moved[0] - middle[0]) * Math.cos(Math.toRadians(middle[1]));
        return Math.hypot(east, moved[1] - middle[1]) * Region.METRES_PER_DEGREE < NEAR_METRES;
    }

    /** Whether the database has this datum at all. */
    public boolean knows(int datum) {
        try {
            return !EpsgTables.query("SELECT 1 FROM EPSG_DATUM WHERE DATUM_CODE = ?", row -> true, datum)
                    .isEmpty();
        } catch (FactoryException e) {
            return false;
        }
    }

    /** The files that EPSG's NTv2 and NADCON operations from a datum name. */
    public static List<String> gridFiles(int datum) throws FactoryException {
        return EpsgTables.query(GRID_FILES, row -> row.getString(1), datum);
    }

    /** Each in the direction in which EPSG defines it. */
    public List<Hop> hops() {
        return Collections.unmodifiableList(hops);
    }

    /** Whether coordinates on this datum change with time, as on an ITRF. Plain WGS 84 is too vague for that. */
    public boolean isDynamic(int datum) {
        return dynamicDatums.contains(datum);
    }

    private static Database read() {
        try {
            Set<Integer> dynamic = Set.copyOf(EpsgTables.query(DYNAMIC_DATUMS, row -> row.getInt(1)));
            List<Hop> hops = new ArrayList<>(EpsgTables.query(OPERATIONS, Database::operation));
            hops.removeIf(hop -> hop.from() == hop.to() || hop.from() == 0 || hop.to() == 0);
            Map<Integer, String> objections = superseded(hops);
            objections.putAll(Amendments.objections());
            hops.replaceAll(hop -> hop.objectedTo(objections.getOrDefault(hop.code(), "")));
            hops.addAll(EpsgTables.query(MEMBERSHIPS, Database::membership));
            return new Database(dynamic, hops);
        } catch (FactoryException e) {
            Logging.getLogger(Database.class)
                    .log(Level.WARNING, "Cannot search the EPSG database, so GeoTools alone chooses its operations", e);
            return new Database(Set.of(), List.of());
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
                row.getDouble(6) < UNKNOWN_ACCURACY ? row.getDouble(6) : Double.NaN,
                row.getInt(11),
                row.getString(12),
                Areas.box(row.getDouble(7), row.getDouble(8), row.getDouble(9), row.getDouble(10)),
                "");
    }

    private static Hop membership(ResultSet row) throws SQLException {
        String name = row.getString(3) + " as a member of the " + row.getString(4);
        return new Hop(0, name, 0, false, row.getInt(1), row.getInt(2), row.getDouble(5), 0, "", Areas.WORLD, "");
    }

    /** One whose successor needs a grid, joins other datums or holds in less of its area is still the best that we can run. */
    private static Map<Integer, String> superseded(List<Hop> hops) throws FactoryException {
        Map<Integer, Hop> byCode = new HashMap<>();
        hops.forEach(hop -> byCode.put(hop.code(), hop));
        Map<Integer, String> superseded = new HashMap<>();
        for (Supersession entry :
                EpsgTables.query(SUPERSESSIONS, row -> new Supersession(row.getInt(1), row.getInt(2)))) {
            Hop old = byCode.get(entry.old());
            Hop successor = byCode.get(entry.successor());
            if (old != null
                    && successor != null
                    && successor.touches(old.from())
                    && successor.touches(old.to())
                    && Areas.fits(successor.box(), old.box())) {
                superseded.put(entry.old(), "EPSG:" + entry.successor() + " supersedes it.");
            }
        }
        return superseded;
    }
}
