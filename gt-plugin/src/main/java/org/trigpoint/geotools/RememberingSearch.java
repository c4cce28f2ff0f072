package org.trigpoint.geotools;

import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;

/**
 * GeoTools' own search, which keeps what the database has from a geographic CRS until the grids are reloaded. Every
 * projection on a datum asks for the same shift, and GeoTools would fit it to the axes again each time.
 */
final class RememberingSearch extends AuthorityBackedFactory {

    /** While GeoTools fits an operation to the axes it asks again, and must then be told of none. */
    private final ThreadLocal<Boolean> fitting = new ThreadLocal<>();

    private final PairMemo<Set<CoordinateOperation>> kept = new PairMemo<>();

    RememberingSearch(@Nullable Hints hints) {
        super(hints);
    }

    @Override
    public Set<CoordinateOperation> findFromDatabase(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, int limit) {
        if (fitting.get() != null) {
            return super.findFromDatabase(source, target, limit);
        }
        boolean keeps = limit == 1 && source instanceof GeographicCRS;
        Installation installation = Installation.current();
        Set<CoordinateOperation> found = keeps ? kept.get(installation, source, target) : null;
        if (found == null) {
            fitting.set(true);
            try {
                found = super.findFromDatabase(source, target, limit);
            } finally {
                fitting.remove();
            }
            // GeoTools also finds none when the database fails, which may pass.
            if (keeps && !found.isEmpty()) {
                kept.put(installation, source, target, Set.copyOf(found));
            }
        }
        return found;
    }
}
