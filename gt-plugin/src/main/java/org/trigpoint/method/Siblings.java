package org.trigpoint.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.geotools.api.referencing.FactoryException;

/** Operations' values, read at once for all that share a CRS: a datum has dozens, and a query takes milliseconds. */
final class Siblings {
    private static final String QUERY =
            """
            SELECT O.COORD_OP_CODE, O.COORD_OP_NAME, O.COORD_OP_METHOD_CODE, O.SOURCE_CRS_CODE, O.TARGET_CRS_CODE,
              V.PARAMETER_CODE, V.PARAMETER_VALUE, V.UOM_CODE, U.FACTOR_B, U.FACTOR_C
            FROM EPSG_COORDOPERATION F
            JOIN EPSG_COORDOPERATION O ON O.SOURCE_CRS_CODE = F.SOURCE_CRS_CODE
            LEFT JOIN EPSG_COORDOPERATIONPARAMVALUE V ON V.COORD_OP_CODE = O.COORD_OP_CODE
            LEFT JOIN EPSG_UNITOFMEASURE U ON U.UOM_CODE = V.UOM_CODE
            WHERE F.COORD_OP_CODE = ?""";

    /** After so many queries, those that reach the same CRS are read instead. For WGS 84 that is half of all. */
    private static final int MANY_QUERIES = 12;

    private static final AtomicInteger QUERIES = new AtomicInteger();

    /** EPSG has some 3,000 transformations. */
    private static final Map<Integer, Entry> READ = new ConcurrentHashMap<>();

    record Entry(String name, int method, int source, int target, List<OperationEntry.Value> values) {}

    private Siblings() {}

    static Entry of(int code) throws FactoryException {
        if (!READ.containsKey(code)) {
            Map<Integer, Entry> entries = new HashMap<>();
            EpsgTables.query(
                    QUERIES.incrementAndGet() > MANY_QUERIES
                            ? QUERY.replace("O.SOURCE_CRS_CODE = F.SOURCE", "O.TARGET_CRS_CODE = F.TARGET")
                            : QUERY,
                    row -> {
                        Entry entry = entries.get(row.getInt(1));
                        if (entry == null) {
                            entry = new Entry(
                                    row.getString(2), row.getInt(3), row.getInt(4), row.getInt(5), new ArrayList<>());
                            entries.put(row.getInt(1), entry);
                        }
                        return row.getInt(6) != 0 && entry.values.add(OperationEntry.value(row, 6));
                    },
                    code);
            READ.putAll(entries);
        }
        Entry entry = READ.get(code);
        if (entry == null) {
            throw new FactoryException("No operation " + code);
        }
        return entry;
    }
}
