package org.trigpoint.provider;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.logging.Level;
import org.geotools.api.referencing.FactoryException;
import org.geotools.util.logging.Logging;
import org.trigpoint.method.EpsgTables;

/**
 * The CRSs that EPSG's tables join to one that is often asked about, such as WGS 84. GeoTools' search asks the database
 * about each new pair in both directions, and nearly always in vain.
 */
final class Partners {
    /** Reading WGS 84's partners takes as long as some dozens of questions. */
    static final int OFTEN = 24;

    private static final int MOST_CODES = 10_000;

    /** A partner from which the way leads to the CRS is negative. */
    private static final String QUERY =
            """
            SELECT TARGET_CRS_CODE FROM EPSG_COORDOPERATION WHERE SOURCE_CRS_CODE = ?
            UNION ALL SELECT -SOURCE_CRS_CODE FROM EPSG_COORDOPERATION WHERE TARGET_CRS_CODE = ?
            UNION ALL SELECT COORD_REF_SYS_CODE FROM EPSG_COORDINATEREFERENCESYSTEM WHERE BASE_CRS_CODE = ?
            UNION ALL SELECT -BASE_CRS_CODE FROM EPSG_COORDINATEREFERENCESYSTEM WHERE COORD_REF_SYS_CODE = ?""";

    private final Map<Integer, AtomicInteger> asked = new ConcurrentHashMap<>();
    private final Map<Integer, Set<Integer>> partners = new ConcurrentHashMap<>();

    /** Whether it is known that no operation or conversion is defined from one CRS to another. */
    boolean haveNoWay(String sourceCode, String targetCode) {
        int source = number(sourceCode);
        int target = number(targetCode);
        if (source <= 0 || target <= 0) {
            return false;
        }
        Set<Integer> ofSource = partners.get(source);
        if (ofSource != null) {
            return !ofSource.contains(target);
        }
        Set<Integer> ofTarget = partners.get(target);
        if (ofTarget != null) {
            return !ofTarget.contains(-source);
        }
        count(source);
        count(target);
        return false;
    }

    /** 0 for a name, which the database looks up. */
    private static int number(String code) {
        try {
            return Integer.parseInt(code);
        } catch (NumberFormatException name) {
            return 0;
        }
    }

    private void count(int code) {
        if (asked.size() > MOST_CODES) {
            asked.clear();
            partners.clear();
        }
        if (asked.computeIfAbsent(code, first -> new AtomicInteger()).incrementAndGet() == OFTEN) {
            try {
                List<Integer> rows = EpsgTables.query(QUERY, row -> row.getInt(1), code, code, code, code);
                // A database that is not available has no rows either.
                if (!rows.isEmpty()) {
                    partners.put(code, new HashSet<>(rows));
                }
            } catch (FactoryException e) {
                Logging.getLogger(Partners.class).log(Level.FINE, "The database is asked about each pair", e);
            }
        }
    }
}
