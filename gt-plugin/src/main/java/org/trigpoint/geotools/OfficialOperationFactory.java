package org.trigpoint.geotools;

import java.util.LinkedHashSet;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;

/**
 * The hook into GeoTools, which reaches it in two ways. Up to 33.3, and for rasters and features in any version, it is
 * the one factory: it hands other pairs to the next, and needs its own cache. From 33.4, {@code CRS} asks each factory's
 * {@link #findFromDatabase} in turn: it has no answer for other pairs.
 */
public final class OfficialOperationFactory extends DefaultCoordinateOperationFactory {
    /** GeoServer's own factory has the highest priority that the constructor accepts, and wins a tie. */
    private static final int PRIORITY = MAXIMUM_PRIORITY + 10;

    private final Planner planner;
    private volatile @Nullable OperationCache cache;

    public OfficialOperationFactory() {
        this(null);
    }

    public OfficialOperationFactory(@Nullable Hints hints) {
        super(hints, MAXIMUM_PRIORITY);
        this.planner = new Planner(hints);
    }

    @Override
    public int getPriority() {
        return PRIORITY;
    }

    @Override
    public CoordinateOperation createOperation(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        ensureNonNull("sourceCRS", source);
        ensureNonNull("targetCRS", target);
        if (Stock.isAtWork()) {
            return planner.stock().operation(source, target);
        }
        OperationCache current = cache;
        CoordinateOperation operation = current == null ? null : current.get(source, target);
        return operation != null ? operation : createAndCache(source, target);
    }

    private CoordinateOperation createAndCache(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        Installation installation = Installation.current();
        OperationCache current = cache;
        if (current == null || !current.isFor(installation)) {
            current = new OperationCache(installation);
            cache = current;
        }
        CoordinateOperation operation =
                first(planner.decide(source, target, installation), source, target, installation);
        current.put(source, target, operation);
        return operation;
    }

    private CoordinateOperation first(
            Verdict verdict,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            Installation installation)
            throws FactoryException {
        if (verdict instanceof Verdict.Official official) {
            try {
                return new OperationBuilder(official, planner, installation).build();
            } catch (OperationNotFoundException e) {
                return stockInstead(source, target, e);
            }
        }
        if (verdict instanceof Verdict.ByEpsg byEpsg) {
            return new OperationBuilder(byEpsg, planner, installation).build();
        }
        if (verdict instanceof Verdict.Assisted assisted) {
            return new OperationBuilder(assisted, planner, installation).build();
        }
        if (verdict instanceof Verdict.Shielded shielded) {
            return Stock.alone(() -> shielded.factory().createOperation(source, target));
        }
        return verdict instanceof Verdict.InPieces
                ? super.createOperation(source, target)
                : planner.stock().operation(source, target);
    }

    /** A few datums are tied to a national one but not to ETRS89. Otherwise our own error is the one that helps. */
    private CoordinateOperation stockInstead(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, OperationNotFoundException ours)
            throws FactoryException {
        try {
            return planner.stock().operation(source, target);
        } catch (OperationNotFoundException e) {
            throw ours;
        }
    }

    @Override
    public Set<CoordinateOperation> findOperations(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        ensureNonNull("sourceCRS", source);
        ensureNonNull("targetCRS", target);
        if (Stock.isAtWork()) {
            return planner.stock().operations(source, target);
        }
        Verdict verdict = planner.decide(source, target, Installation.current());
        if (verdict instanceof Verdict.NotOurs) {
            return planner.stock().operations(source, target);
        }
        return verdict instanceof Verdict.InPieces
                ? super.findOperations(source, target)
                : all(verdict, source, target);
    }

    private Set<CoordinateOperation> all(
            Verdict verdict, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        if (verdict instanceof Verdict.Shielded shielded) {
            return Stock.alone(() -> shielded.factory().findOperations(source, target));
        }
        Set<CoordinateOperation> operations = new LinkedHashSet<>();
        operations.add(createOperation(source, target));
        try {
            operations.addAll(planner.stock().operations(source, target));
        } catch (OperationNotFoundException e) {
            return operations;
        }
        return operations;
    }

    /** Public, since from GeoTools 33.4 it is a method of the interface. */
    @Override
    public Set<CoordinateOperation> findFromDatabase(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, int limit) {
        if (Stock.isAtWork()) {
            return Set.of();
        }
        try {
            Verdict verdict = planner.decide(source, target, Installation.current());
            if (verdict instanceof Verdict.NotOurs || verdict instanceof Verdict.InPieces) {
                return Set.of();
            }
            return limit == 1 ? Set.of(createOperation(source, target)) : all(verdict, source, target);
        } catch (FactoryException e) {
            throw undeclared(e);
        }
    }

    /**
     * The hook declares no exception, though every caller declares this one. An empty answer instead would have GeoTools
     * pass over a damaged grid in silence.
     */
    @SuppressWarnings("unchecked")
    private static <T extends Exception> RuntimeException undeclared(Exception exception) throws T {
        throw (T) exception;
    }
}
