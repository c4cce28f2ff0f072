package org.trigpoint.method;

import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Epsg;

/** The tables of GeoTools' EPSG database, for what its factory cannot read, such as any value in a unit of time. */
public final class EpsgTables {
    @FunctionalInterface
    public interface Row<T> {
        T read(ResultSet row) throws SQLException;
    }

    /** The finder takes longer to walk its factories than most queries take. */
    private static volatile AtomicReference<@Nullable ThreadedEpsgFactory> found = new AtomicReference<>();

    private EpsgTables() {}

    /** Empty with an EPSG plugin that has CRSs only. Asking whether it is available also unpacks it. */
    static Optional<ThreadedEpsgFactory> database() {
        AtomicReference<@Nullable ThreadedEpsgFactory> kept = found;
        if (kept.get() == null) {
            for (CoordinateOperationAuthorityFactory factory : Epsg.operationAuthorities()) {
                if (factory instanceof ThreadedEpsgFactory database && database.isAvailable()) {
                    kept.set(database);
                    break;
                }
            }
        }
        return Optional.ofNullable(kept.get());
    }

    /** For when GeoTools drops its factories. What a search that is under way finds is not kept either. */
    public static void forget() {
        found = new AtomicReference<>();
    }

    /** Whether these are the tables that a factory answers from. */
    @SuppressWarnings("ReferenceEquality") // Factories of one class are equal, whichever database they have open.
    public static boolean areOf(CoordinateOperationAuthorityFactory factory) {
        return factory instanceof ThreadedEpsgFactory && factory == database().orElse(null);
    }

    /** No rows if there is no database. */
    public static <T> List<T> query(String sql, Row<T> reader, Object... arguments) throws FactoryException {
        Optional<ThreadedEpsgFactory> database = database();
        if (database.isEmpty()) {
            return List.of();
        }
        try (Connection connection = database.get().getDataSource().getConnection();
                PreparedStatement statement = connection.prepareStatement(sql)) {
            for (int k = 0; k < arguments.length; k++) {
                statement.setObject(k + 1, arguments[k]);
            }
            List<T> rows = new ArrayList<>();
            try (ResultSet result = statement.executeQuery()) {
                while (result.next()) {
                    rows.add(reader.read(result));
                }
            }
            return rows;
        } catch (SQLException e) {
            throw new FactoryException("Cannot read the EPSG database: " + e.getMessage(), e);
        }
    }
}
