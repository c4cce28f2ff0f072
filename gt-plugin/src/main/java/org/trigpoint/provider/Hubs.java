package org.trigpoint.provider;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.referencing.FactoryException;
import org.trigpoint.method.EpsgTables;
import org.trigpoint.recognition.EpsgCodes;

/**
 * The CRSs that the EPSG database ties to WGS 84 or Web Mercator. GeoTools' search asks it about each new pair several
 * times, mostly in vain, and that is a quarter of its time.
 */
final class Hubs {
    private static final List<String> CODES = List.of("4326", "3857");

    /** A program with only a few pairs would not get back the time that the list takes. */
    private static final int QUESTIONS_FIRST = 20;

    private static final String RELATED =
            """
            SELECT SOURCE_CRS_CODE FROM EPSG_COORDOPERATION WHERE TARGET_CRS_CODE = ?
            UNION ALL SELECT TARGET_CRS_CODE FROM EPSG_COORDOPERATION WHERE SOURCE_CRS_CODE = ?
            UNION ALL SELECT COORD_REF_SYS_CODE FROM EPSG_COORDINATEREFERENCESYSTEM WHERE BASE_CRS_CODE = ?
            UNION ALL SELECT BASE_CRS_CODE FROM EPSG_COORDINATEREFERENCESYSTEM WHERE COORD_REF_SYS_CODE = ?""";

    private final Map<String, Set<Integer>> related = new ConcurrentHashMap<>();
    private final AtomicInteger questions = new AtomicInteger();

    /** Whether the database is known to have no operation or conversion between two codes. */
    boolean areUnrelated(String one, String other) {
        String hub = CODES.contains(one) ? one : other;
        Optional<Integer> code = EpsgCodes.parse(CODES.contains(one) ? other : one);
        if (!CODES.contains(hub)
                || code.isEmpty()
                || (related.isEmpty() && questions.incrementAndGet() < QUESTIONS_FIRST)) {
            return false;
        }
        Set<Integer> known = related.get(hub);
        if (known == null) {
            known = read(Integer.parseInt(hub));
            related.put(hub, known);
        }
        return !known.isEmpty() && !known.contains(code.get());
    }

    /** Empty for a database whose tables have other names. */
    private static Set<Integer> read(int hub) {
        try {
            return Set.copyOf(EpsgTables.query(RELATED, row -> row.getInt(1), hub, hub, hub, hub));
        } catch (FactoryException e) {
            return Set.of();
        }
    }
}
