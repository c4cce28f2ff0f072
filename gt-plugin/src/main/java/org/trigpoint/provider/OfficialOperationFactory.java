package org.trigpoint.provider;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.operation.DefaultCoordinateOperationFactory;
import org.geotools.util.factory.GeoTools;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.explain.Inspector;
import org.trigpoint.explain.MissingGrids;
import org.trigpoint.geotools.Acceleration;
import org.trigpoint.geotools.Stock;
import org.trigpoint.link.Account;
import org.trigpoint.national.Installation;
import org.trigpoint.planning.Answer;
import org.trigpoint.planning.Planner;
import org.trigpoint.planning.Request;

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
        OperationCache.Entry known = cached(source, target);
        return (known != null ? known : planned(source, target)).operation();
    }

    private OperationCache.@Nullable Entry cached(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        OperationCache current = cache;
        return current == null ? null : current.get(source, target);
    }

    private Answer answer(Request request, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        CoordinateOperation web = request.operation() == 0 ? WebPair.operation(request, source, target) : null;
        if (web != null) {
            return new Answer(Answer.By.STOCK, "", web, new Account(), null);
        }
        try {
            return request.answer(source, target);
        } catch (OperationNotFoundException e) {
            throw MissingGrids.withAdvice(e, source, target, request);
        }
    }

    private OperationCache.Entry planned(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        Request request = planner.request(Installation.current());
        return remembered(request, answer(request, source, target), source, target);
    }

    private OperationCache.Entry remembered(
            Request request, Answer answer, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        CoordinateOperation operation = answer.operation();
        try {
            operation = operation == null ? super.createOperation(source, target) : operation;
        } catch (OperationNotFoundException e) {
            throw MissingGrids.withAdvice(e, source, target, request);
        }
        Optional<CoordinateOperation> round = request.installation().corrects() && answer.by() != Answer.By.USER
                ? FalseShortcut.avoided(operation, this)
                : Optional.empty();
        OperationCache current = cache;
        if (current == null || !current.isFor(request.installation())) {
            current = new OperationCache(request.installation());
            cache = current;
        }
        OperationCache.Entry entry = new OperationCache.Entry(
                Acceleration.of(round.orElse(operation)), round.isPresent() ? Answer.By.US : answer.by());
        current.put(source, target, entry);
        return entry;
    }

    /**
     * As for a strict request, whatever the JVM's epoch if one is given.
     *
     * @param named the code of the one operation of EPSG's to take; 0 for the usual choice
     */
    public static CoordinateOperation strictly(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, OptionalDouble epoch, int named)
            throws FactoryException {
        Hints strict = GeoTools.getDefaultHints();
        strict.put(Hints.LENIENT_DATUM_SHIFT, false);
        OfficialOperationFactory factory = new OfficialOperationFactory(strict, epoch);
        Request request = factory.planner.request(Installation.current()).naming(named);
        return factory.remembered(request, factory.answer(request, source, target), source, target)
                .operation();
    }

    /** As for a lenient request, at this epoch or else the JVM's. */
    public static Inspector inspect(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, OptionalDouble epoch, int named) {
        OfficialOperationFactory factory =
                new OfficialOperationFactory(new Planner(null).lenient().stock().hints(), epoch);
        return Inspector.of(factory.planner, source, target, named, factory::createOperation);
    }

    @Override
    public Set<CoordinateOperation> findOperations(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        ensureNonNull("sourceCRS", source);
        ensureNonNull("targetCRS", target);
        if (Stock.isAtWork()) {
            return planner.stock().operations(source, target);
        }
        OperationCache.Entry entry = entry(source, target);
        if (entry == null) {
            return super.findOperations(source, target);
        }
        return entry.by() == Answer.By.STOCK ? planner.stock().operations(source, target) : all(entry, source, target);
    }

    /** Null for a pair that GeoTools is to take apart. */
    private OperationCache.@Nullable Entry entry(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        OperationCache.Entry known = cached(source, target);
        if (known != null) {
            return known.by() == Answer.By.PIECES ? null : known;
        }
        Request request = planner.request(Installation.current());
        Answer answer = answer(request, source, target);
        return answer.by() == Answer.By.PIECES ? null : remembered(request, answer, source, target);
    }

    private Set<CoordinateOperation> all(
            OperationCache.Entry ours, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        Set<CoordinateOperation> operations = new LinkedHashSet<>(List.of(ours.operation()));
        try {
            operations.addAll(planner.stock().operations(source, target));
        } catch (OperationNotFoundException e) {
            return operations;
        }
        return operations;
    }

    /**
     * Public, since from GeoTools 33.4 it is a method of the interface. It gives stock's own operation too: with no answer,
     * GeoTools would go on to ask us about parts of the pair, and build another result from those that are ours.
     */
    @Override
    public Set<CoordinateOperation> findFromDatabase(
            CoordinateReferenceSystem source, CoordinateReferenceSystem target, int limit) {
        try {
            OperationCache.Entry entry = Stock.isAtWork() ? null : entry(source, target);
            if (entry == null || (entry.by() == Answer.By.STOCK && limit != 1)) {
                return Set.of();
            }
            return limit == 1 ? Set.of(entry.operation()) : all(entry, source, target);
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
