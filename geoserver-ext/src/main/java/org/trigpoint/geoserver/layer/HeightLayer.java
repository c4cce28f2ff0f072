package org.trigpoint.geoserver.layer;

import java.lang.reflect.InvocationTargetException;
import java.util.Objects;
import java.util.Optional;
import org.geotools.api.data.FeatureSource;
import org.geotools.api.data.ResourceInfo;
import org.geotools.api.data.SimpleFeatureSource;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geoserver.Host;

/**
 * A vector layer that is stored or served in a 3D CRS.
 *
 * @param stored the CRS of the ordinates in the store. It differs from the served one under "reproject native to declared".
 */
public record HeightLayer(String name, FeatureSource<?, ?> source, CoordinateReferenceSystem stored) {
    /** Takes a FeatureTypeInfo. Its store is opened only if the catalogue leaves a 3D CRS possible. */
    public static Optional<HeightLayer> of(@Nullable Object info) throws ReflectiveOperationException {
        if (info == null || !mayBeOne(info)) {
            return Optional.empty();
        }
        FeatureSource<?, ?> source =
                (FeatureSource<?, ?>) Objects.requireNonNull(Host.call(info, "getFeatureSource", null, null));
        CoordinateReferenceSystem served = source.getSchema().getCoordinateReferenceSystem();
        CoordinateReferenceSystem stored = storedCrs(info, source);
        return stored != null && (Crss.isSolid(stored) || Crss.isSolid(served))
                ? Optional.of(new HeightLayer(Host.get(info, "prefixedName").toString(), source, stored))
                : Optional.empty();
    }

    /** A layer made through REST has no native CRS in the catalogue. */
    private static boolean mayBeOne(Object info) throws ReflectiveOperationException {
        Object recorded = Host.call(info, "getNativeCRS");
        return Crss.isSolid(Host.call(info, "getCRS"))
                || (!isForced(info) && (recorded == null || Crss.isSolid(recorded)));
    }

    public static @Nullable CoordinateReferenceSystem storedCrs(Object info, FeatureSource<?, ?> source)
            throws ReflectiveOperationException {
        // Sources of complex features need not describe themselves.
        ResourceInfo store = source instanceof SimpleFeatureSource && isReprojected(info) ? source.getInfo() : null;
        return store == null || store.getCRS() == null
                ? source.getSchema().getCoordinateReferenceSystem()
                : store.getCRS();
    }

    /** Null if the layer has none, or one that cannot be decoded, which is for GeoServer to report. */
    public static @Nullable Object declaredCrs(Object info) throws ReflectiveOperationException {
        try {
            return Host.call(info, "getCRS");
        } catch (InvocationTargetException e) {
            return null;
        }
    }

    public static boolean isForced(Object info) throws ReflectiveOperationException {
        return hasPolicy(info, "FORCE_DECLARED");
    }

    public static boolean isReprojected(Object info) throws ReflectiveOperationException {
        return hasPolicy(info, "REPROJECT_TO_DECLARED");
    }

    private static boolean hasPolicy(Object info, String name) throws ReflectiveOperationException {
        return Host.call(info, "getProjectionPolicy") instanceof Enum<?> policy
                && policy.name().equals(name);
    }

    public CoordinateReferenceSystem served() {
        return source.getSchema().getCoordinateReferenceSystem();
    }
}
