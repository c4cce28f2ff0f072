package org.trigpoint.code.factory;

import java.lang.ref.WeakReference;
import java.lang.reflect.Field;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceIdentifier;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.metadata.iso.IdentifierImpl;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.BufferedAuthorityFactory;
import org.geotools.referencing.factory.epsg.LongitudeFirstFactory;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.geotools.util.factory.Hints;
import org.jspecify.annotations.Nullable;
import org.trigpoint.code.CodeIndex;

/**
 * Spares GeoTools its own search for a CRS that ours has not found. After a finder's null it asks the next factory, and
 * the database's decodes every CRS that it has, for tens of seconds. No public hook ends that. But each of those
 * factories first looks in a private cache, so we give it one that answers "no code" for the CRS in hand. A user's
 * factory still searches, and so does one with any code that our index lacks.
 */
final class StockScans {
    private static final String OLD_ESRI_LIST = "org.geotools.referencing.epsg.esri.EsriExtension";
    private static final ThreadLocal<WeakReference<CoordinateReferenceSystem>> UNMATCHED = new ThreadLocal<>();

    private volatile boolean prepared;

    void spare(CoordinateReferenceSystem unmatched) {
        if (!prepared) {
            prepare();
            prepared = true;
        }
        UNMATCHED.set(new WeakReference<>(unmatched));
    }

    private static void prepare() {
        for (boolean eastFirst : List.of(true, false)) {
            Hints hints = new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, eastFirst);
            for (CRSAuthorityFactory factory : registered(hints)) {
                if (factory instanceof ThreadedEpsgFactory
                        || factory instanceof LongitudeFirstFactory
                        || factory.getClass().getName().equals(OLD_ESRI_LIST)) {
                    replaceCache(factory);
                }
            }
        }
    }

    @SuppressWarnings("LockOnNonEnclosingClassLiteral") // The finder's set is lazy, and this is the registry's lock.
    private static List<CRSAuthorityFactory> registered(Hints hints) {
        synchronized (ReferencingFactoryFinder.class) {
            return List.copyOf(ReferencingFactoryFinder.getCRSAuthorityFactories(hints));
        }
    }

    private static void replaceCache(CRSAuthorityFactory factory) {
        try {
            Field cache = BufferedAuthorityFactory.class.getDeclaredField("findPool");
            cache.setAccessible(true);
            if (!(cache.get(factory) instanceof Cache) && isIndexed(factory)) {
                cache.set(factory, new Cache());
            }
        } catch (ReflectiveOperationException | FactoryException | RuntimeException e) {
            Logger.getLogger("org.trigpoint").log(Level.FINE, "GeoTools will search for a CRS that has no code", e);
        }
    }

    private static boolean isIndexed(CRSAuthorityFactory factory) throws FactoryException {
        for (String code : factory.getAuthorityCodes(CoordinateReferenceSystem.class)) {
            if (CodeIndex.find("EPSG:" + code).isEmpty()) {
                return false;
            }
        }
        return true;
    }

    private static final class Cache extends WeakHashMap<IdentifiedObject, IdentifiedObject> {
        @Override
        @SuppressWarnings("ReferenceEquality")
        public @Nullable IdentifiedObject get(Object key) {
            WeakReference<CoordinateReferenceSystem> unmatched = UNMATCHED.get();
            return unmatched != null && unmatched.get() == key && isAskedForACode() ? new Codeless() : super.get(key);
        }

        /** The finder's other method would hand the stand-in itself to its caller. */
        private static boolean isAskedForACode() {
            return !Switches.isOff(Switches.ALL)
                    && StackWalker.getInstance().walk(frames -> frames.dropWhile(
                                    frame -> frame.getClassName().equals(Cache.class.getName()))
                            .limit(1)
                            .anyMatch(frame -> frame.getMethodName().equals("findIdentifier")));
        }
    }

    /** A finder gives the name of an object that has no identifier, and this one's is null. */
    @SuppressWarnings("serial")
    private static final class Codeless extends AbstractIdentifiedObject {
        Codeless() {
            super(Map.of(NAME_KEY, new NoName()));
        }
    }

    @SuppressWarnings("serial")
    private static final class NoName extends IdentifierImpl implements ReferenceIdentifier {
        @Override
        public @Nullable String getCodeSpace() {
            return null;
        }
    }
}
