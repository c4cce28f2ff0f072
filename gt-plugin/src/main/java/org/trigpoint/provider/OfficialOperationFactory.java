package org.trigpoint.provider;

import java.util.LinkedHashSet;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.logging.Level;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.geotools.util.logging.Logging;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geotools.Acceleration;
import org.trigpoint.geotools.Stock;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Inspector;
import org.trigpoint.planning.MissingGrids;
import org.trigpoint.planning.Planner;
import org.trigpoint.planning.Request;
import org.trigpoint.planning.Verdict;

/**
 * The hook into GeoTools, which reaches it in two ways. Up to 33.3, and for rasters and features in any version, it is
 * the one factory: it hands other pairs to the next, and needs its own cache. From 33.4, {@code CRS} asks each factory's
 * {@link #findFromDatabase} in turn: for other pairs it answers as they would without it.
 */
public final class OfficialOperationFactory extends DefaultCoordinateOperationFactory implements Stock.Ours {
    /** GeoServer's own factory has the highest priority that the constructor accepts, and wins a tie. */
    private static final int PRIORITY = MAXIMUM_PRIORITY + 10;

    private final Planner planner;
    private volatile @Nullable OperationCache cache;

    public OfficialOperationFactory() {
        this(null);
    }

    public OfficialOperationFactory(@Nullable Hints hints) {
        this(hints, OptionalDouble.empty());
    }

    private OfficialOperationFactory(@Nullable Hints hints, OptionalDouble epoch) {
        super(hints, MAXIMUM_PRIORITY);
        this.planner = new Planner(hints, epoch);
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
            return planner.stock().passOn(source, target);
        }
        return answer(source, target).operation();
    }

    private OperationCache.Answer answer(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        OperationCache.Answer answer = cached(source, target);
        if (answer != null) {
            return answer;
        }
        Request request = planner.request(Installation.current());
        return createAndCache(request, request.decide(source, target), source, target);
    }

    private OperationCache.@Nullable Answer cached(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        OperationCache current = cache;
        return current == null ? null : current.get(source, target);
    }

    private OperationCache.Answer createAndCache(
            Request request, Verdict verdict, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        OperationCache current = cache;
        if (current == null || !current.isFor(request.installation())) {
            current = new OperationCache(request.installation());
            cache = current;
        }
        OperationCache.Answer answer =
                new OperationCache.Answer(create(request, verdict, source, target), isOurs(verdict));
        current.put(source, target, answer);
        return answer;
    }

    private CoordinateOperation create(
            Request request, Verdict verdict, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        try {
            if (verdict instanceof Verdict.NotOurs) {
                return Acceleration.of(planner.stock().passOn(source, target));
            }
            return Acceleration.of(
                    verdict instanceof Verdict.InPieces
                            ? super.createOperation(source, target)
                            : request.operation(verdict, source, target));
        } catch (OperationNotFoundException e) {
            throw MissingGrids.withAdvice(e, source, target, request.installation());
        }
    }

    /** Whether GeoTools' other factories might answer otherwise. */
    private static boolean isOurs(Verdict verdict) {
        return verdict instanceof Verdict.Ours || verdict instanceof Verdict.Made || verdict instanceof Verdict.Handed;
    }

    /** As for a strict request, whatever the JVM's epoch. */
    public static CoordinateOperation atEpoch(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, double epoch) throws FactoryException {
        Hints strict = GeoTools.getDefaultHints();
        strict.put(Hints.LENIENT_DATUM_SHIFT, false);
        return new OfficialOperationFactory(strict, OptionalDouble.of(epoch)).createOperation(source, target);
    }

    /** As for a lenient request, at this epoch or else the JVM's. */
    public static Inspector inspect(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, OptionalDouble epoch) {
        OfficialOperationFactory factory =
                new OfficialOperationFactory(new Planner(null).lenient().stock().hints(), epoch);
        return Inspector.of(factory.planner, source, target, factory::createOperation);
    }

    @Override
    public Set<CoordinateOperation> findOperations(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        ensureNonNull("sourceCRS", source);
        ensureNonNull("targetCRS", target);
        if (Stock.isAtWork()) {
            return planner.stock().operations(source, target);
        }
        Verdict verdict = planner.request(Installation.current()).decide(source, target);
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
        if (verdict instanceof Verdict.Handed handed
                && handed.source().equals(source)
                && handed.target().equals(target)) {
            return Stock.alone(() -> handed.factory().findOperations(source, target));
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
            OperationCache.Answer known = cached(source, target);
            if (known != null && (!known.ours() || limit == 1)) {
                return known.ours() ? Set.of(known.operation()) : stocksOwn(source, target, limit);
            }
            Request request = planner.request(Installation.current());
            Verdict verdict = request.decide(source, target);
            if (verdict instanceof Verdict.NotOurs) {
                remember(request, verdict, source, target);
            }
            if (!isOurs(verdict)) {
                return verdict instanceof Verdict.NotOurs ? stocksOwn(source, target, limit) : Set.of();
            }
            return limit == 1
                    ? Set.of(createAndCache(request, verdict, source, target).operation())
                    : all(verdict, source, target);
        } catch (FactoryException e) {
            throw undeclared(e);
        }
    }

    /**
     * What GeoTools would find without us. Given no answer, it would go on to ask us about parts of the pair, and about
     * the ways to ETRS89 and NAD83, and build another result from those that are ours.
     */
    private Set<CoordinateOperation> stocksOwn(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, int limit) {
        try {
            return limit == 1 ? Set.of(Acceleration.of(planner.stock().operation(source, target))) : Set.of();
        } catch (FactoryException raisedAgainByGeoTools) {
            return Set.of();
        }
    }

    /** Deciding takes as long as GeoTools' own search, so it is done once for a pair that has an operation. */
    private void remember(
            Request request, Verdict verdict, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        try {
            createAndCache(request, verdict, source, target);
        } catch (FactoryException e) {
            Logging.getLogger(OfficialOperationFactory.class).log(Level.FINE, "GeoTools will raise this again", e);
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
