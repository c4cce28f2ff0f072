package org.trigpoint.geotools.atlas;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchIdentifierException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.operation.DefaultMathTransformFactory;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.atlas.Variant;
import org.trigpoint.geotools.TrigpointTransform;
import si.uom.SI;

/**
 * GeoTools' own factory, which turns to the atlas for a method that no provider has. GeoTools loads every registered
 * provider before its first transform, and needs a class for each, so a hundred more would slow every program's start.
 */
public final class AtlasTransformFactory extends DefaultMathTransformFactory {
    /** A name, not a method, so that a pooled thread does not keep a web application's classes. */
    private static final ThreadLocal<String> LAST_METHOD = new ThreadLocal<>();

    private static final int MOST_NAMES = 500;

    /** By name. GeoTools sorts its providers and tries each one's names, unless it was asked for the same one last. */
    private final Map<String, OperationMethod> methods = new ConcurrentHashMap<>();

    /** Just ahead of GeoTools' own, so that one which an application has put first stays first. */
    @Override
    public int getPriority() {
        return NORMAL_PRIORITY + 1;
    }

    @Override
    public OperationMethod getOperationMethod(String name) throws NoSuchIdentifierException {
        try {
            OperationMethod known = methods.get(name);
            if (known == null) {
                known = super.getOperationMethod(name);
                if (methods.size() < MOST_NAMES) {
                    methods.put(name, known);
                }
            }
            return known;
        } catch (NoSuchIdentifierException unknown) {
            return atlasMethod(name, unknown);
        }
    }

    @Override
    public void scanForPlugins() {
        super.scanForPlugins();
        methods.clear();
    }

    @Override
    public ParameterValueGroup getDefaultParameters(String name) throws NoSuchIdentifierException {
        return getOperationMethod(name).getParameters().createValue();
    }

    @Override
    public MathTransform createParameterizedTransform(ParameterValueGroup values) throws FactoryException {
        LAST_METHOD.remove();
        try {
            return super.createParameterizedTransform(values);
        } catch (NoSuchIdentifierException unknown) {
            AtlasMethod method = atlasMethod(values.getDescriptor().getName().getCode(), unknown);
            MathTransform transform = method.createMathTransform(values);
            LAST_METHOD.set(method.getName().getCode());
            return transform;
        }
    }

    /**
     * GeoTools calls this for an entry of {@code epsg_operations.properties}, and then gives the entry east, north and up
     * in degrees and metres. A pipeline that was printed for the CRSs' own axes must not turn them again.
     */
    @Override
    public MathTransform createBaseToDerived(CoordinateReferenceSystem base, MathTransform entry, CoordinateSystem axes)
            throws FactoryException {
        ParameterValueGroup values = entry instanceof TrigpointTransform ours ? ours.getParameterValues() : null;
        if (values == null || !values.getDescriptor().getName().getCode().equals("PROJ_Pipeline")) {
            return super.createBaseToDerived(base, entry, axes);
        }
        values.parameter("axes").setValue(kind(base.getCoordinateSystem()) + " to " + kind(axes));
        values.parameter("dimension")
                .setValue(Math.min(base.getCoordinateSystem().getDimension(), axes.getDimension()));
        return super.createBaseToDerived(base, createParameterizedTransform(values), axes);
    }

    private static String kind(CoordinateSystem axes) {
        return axes.getAxis(0).getUnit().isCompatible(SI.METRE) ? "lengths" : "angles";
    }

    @Override
    public @Nullable OperationMethod getLastMethodUsed() {
        String name = LAST_METHOD.get();
        return name == null
                ? super.getLastMethodUsed()
                : AtlasMethod.named(name).orElse(null);
    }

    private static AtlasMethod atlasMethod(String name, NoSuchIdentifierException otherwise)
            throws NoSuchIdentifierException {
        if (!name.startsWith(Variant.PREFIX) && WktName.of(name).isEmpty()) {
            throw otherwise;
        }
        return AtlasMethod.named(name).orElseThrow(() -> otherwise);
    }
}
