package org.trigpoint.geotools;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.referencing.operation.BufferedCoordinateOperationFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;

/** GeoTools as it is without the plugin. While it works on a thread, our factories stand aside for that thread. */
public final class Stock {
    private static final String ALL_FACTORIES = "org.geotools.referencing.operation.ManyCoordinateOperationFactory";

    private static final ThreadLocal<Boolean> AT_WORK = new ThreadLocal<>();

    /** Mostly zero, which spares every cached request the thread-local look-up. */
    private static final AtomicInteger THREADS_AT_WORK = new AtomicInteger();

    private final @Nullable Hints hints;
    private volatile @Nullable CoordinateOperationFactory first;
    private volatile @Nullable CoordinateOperationFactory allFactories;

    /** Marks the factory through which GeoTools reaches the plugin. */
    public interface Ours {}

    @FunctionalInterface
    public interface Work<T> {
        T run() throws FactoryException;
    }

    public Stock(@Nullable Hints hints) {
        this.hints = hints == null ? null : new Hints(hints);
    }

    public static boolean isAtWork() {
        return THREADS_AT_WORK.get() > 0 && AT_WORK.get() != null;
    }

    public static <T> T alone(Work<T> work) throws FactoryException {
        if (isAtWork()) {
            return work.run();
        }
        THREADS_AT_WORK.incrementAndGet();
        AT_WORK.set(true);
        try {
            return work.run();
        } finally {
            AT_WORK.remove();
            THREADS_AT_WORK.decrementAndGet();
        }
    }

    /** Whether the user has given GeoTools itself a grid's file. */
    public static boolean findsGrid(String file) {
        return ReferencingFactoryFinder.getGridShiftLocators(null).stream()
                .anyMatch(locator -> locator.locateGrid(file) != null);
    }

    public @Nullable Hints hints() {
        return hints;
    }

    public CoordinateOperation operation(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return alone(() -> factory().createOperation(source, target));
    }

    /** For a caller that took our factory from the finder, and would otherwise have been given the {@link #first}. */
    public CoordinateOperation passOn(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return alone(() -> first().createOperation(source, target));
    }

    /** What {@code CRS} uses: from GeoTools 33.4, one that asks every factory in turn. */
    public CoordinateOperationFactory factory() throws FactoryException {
        CoordinateOperationFactory known = allFactories;
        try {
            if (known == null) {
                known = Class.forName(ALL_FACTORIES, true, AuthorityBackedFactory.class.getClassLoader())
                        .asSubclass(CoordinateOperationFactory.class)
                        .getConstructor(Hints.class)
                        .newInstance(hints == null ? new Hints() : hints);
            }
        } catch (ClassNotFoundException e) {
            known = first().getClass() == AuthorityBackedFactory.class ? new RememberingSearch(hints) : first();
        } catch (ReflectiveOperationException e) {
            throw new FactoryException("Cannot create " + ALL_FACTORIES, e);
        }
        allFactories = known;
        return known;
    }

    public Set<CoordinateOperation> operations(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return alone(() -> first().findOperations(source, target));
    }

    /** The factory that would be first but for ours, made with our hints. GeoServer's never looks in EPSG's database. */
    public CoordinateOperationFactory first() throws FactoryException {
        CoordinateOperationFactory known = first;
        if (known == null) {
            List<CoordinateOperationFactory> registered = registered();
            known = registered.isEmpty() ? new AuthorityBackedFactory(hints) : withHints(registered.get(0));
            first = known;
        }
        return known;
    }

    /** A copy of one of the finder's sets, which are lazy and walk the registry as they are read. */
    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // It is the lock that the finder itself takes.
    static <T> List<T> snapshot(Supplier<Set<T>> finder) {
        synchronized (ReferencingFactoryFinder.class) {
            return new ArrayList<>(finder.get());
        }
    }

    /** Not the buffered one: it only puts a cache in front of the first of the others, which is ours. */
    private static List<CoordinateOperationFactory> registered() {
        // Registered instances have the default hints, whatever the system-wide ones are.
        Hints defaults = new Hints(Hints.LENIENT_DATUM_SHIFT, false, Hints.DATUM_SHIFT_METHOD, "Molodenski");
        List<CoordinateOperationFactory> factories =
                snapshot(() -> ReferencingFactoryFinder.getCoordinateOperationFactories(defaults));
        factories.removeIf(candidate ->
                candidate instanceof Ours || candidate.getClass() == BufferedCoordinateOperationFactory.class);
        return factories;
    }

    private CoordinateOperationFactory withHints(CoordinateOperationFactory registered) throws FactoryException {
        try {
            return hints == null
                    ? registered
                    : registered.getClass().getConstructor(Hints.class).newInstance(hints);
        } catch (NoSuchMethodException e) {
            return registered;
        } catch (ReflectiveOperationException e) {
            throw new FactoryException("Cannot create " + registered.getClass().getName(), e);
        }
    }
}
