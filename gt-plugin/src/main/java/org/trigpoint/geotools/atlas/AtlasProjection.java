package org.trigpoint.geotools.atlas;

import static java.lang.Math.toDegrees;
import static java.lang.Math.toRadians;

import java.awt.geom.Point2D;
import java.io.Serial;
import java.util.Map;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.ProjectionException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * A projection of the atlas, as GeoTools sees it. The superclass is told only the ellipsoid. A point outside the domain
 * or off the map is a {@link ProjectionException}, and in an array it becomes NaN while the other points go through. The
 * fast path leaves it alone, since a cut or a join may pass between a polynomial's check points.
 */
public final class AtlasProjection extends MapProjection {
    @Serial
    private static final long serialVersionUID = 1;

    private static final ParameterDescriptorGroup AXES = new DefaultParameterDescriptorGroup(
            "Ellipsoid", new GeneralParameterDescriptor[] {AbstractProvider.SEMI_MAJOR, AbstractProvider.SEMI_MINOR});

    private final AtlasMethod method;

    @SuppressWarnings("serial") // It is from Map.copyOf.
    private final Map<String, Double> values;

    private final transient PlaneProjection mathematics;

    AtlasProjection(AtlasMethod method, Map<String, Double> values) {
        super(filled(AXES, values));
        this.method = method;
        this.values = values;
        mathematics = method.mathematics(Ellipsoid.ofAxes(semiMajor, semiMinor), values);
    }

    private static ParameterValueGroup filled(ParameterDescriptorGroup descriptors, Map<String, Double> values) {
        ParameterValueGroup group = descriptors.createValue();
        for (GeneralParameterDescriptor descriptor : descriptors.descriptors()) {
            Double value = values.get(descriptor.getName().getCode());
            if (value != null) {
                group.parameter(descriptor.getName().getCode()).setValue(value.doubleValue());
            }
        }
        return group;
    }

    /** In degrees from its CRS's prime meridian. */
    public double meridian() {
        return values.getOrDefault("lon_0", values.getOrDefault("central_meridian", 0.0));
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        // The superclass's constructor asks before the method is set.
        return method == null ? AXES : method.getParameters();
    }

    @Override
    public ParameterValueGroup getParameterValues() {
        return filled(method.getParameters(), values);
    }

    @Override
    protected Point2D transformNormalized(double lambda, double phi, @Nullable Point2D result)
            throws ProjectionException {
        double[] p = {toDegrees(lambda), toDegrees(phi)};
        mathematics.forward(p, 0);
        if (Double.isNaN(p[0]) && !Double.isNaN(lambda + phi)) {
            throw refusal(toDegrees(lambda), toDegrees(phi), "is outside the domain of");
        }
        return stored(p[0] / globalScale, p[1] / globalScale, result);
    }

    @Override
    protected Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D result)
            throws ProjectionException {
        double[] p = {x * globalScale, y * globalScale};
        mathematics.inverse(p, 0);
        if (Double.isNaN(p[0]) && !Double.isNaN(x + y)) {
            throw refusal(x * globalScale, y * globalScale, "is off the map of");
        }
        return stored(toRadians(p[0]), toRadians(p[1]), result);
    }

    private ProjectionException refusal(double first, double second, String where) {
        return new ProjectionException(
                "(" + (float) first + ", " + (float) second + ") " + where + " \"" + getName() + "\"");
    }

    private static Point2D stored(double x, double y, @Nullable Point2D result) {
        Point2D point = result == null ? new Point2D.Double() : result;
        point.setLocation(x, y);
        return point;
    }

    /** With assertions on, GeoTools would throw at a pole that is a line, and at a cut. */
    @Override
    protected boolean checkReciprocal(Point2D point, Point2D target, boolean inverse) {
        return true;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof AtlasProjection that && getName().equals(that.getName()) && values.equals(that.values);
    }

    @Override
    public int hashCode() {
        return 31 * getName().hashCode() + values.hashCode();
    }

    @Serial
    private Object readResolve() {
        return new AtlasProjection(method, values);
    }
}
