package org.trigpoint.geotools.projection;

import java.awt.geom.Point2D;
import java.io.Serial;
import java.util.List;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.Matrix;
import org.geotools.referencing.operation.matrix.Matrix2;
import org.geotools.referencing.operation.projection.MapProjection;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.projection.PlaneProjection;

/**
 * Any of our projections, as GeoTools sees it. The superclass is told only the ellipsoid, so it applies no central
 * meridian, scale or false origin: the mathematics does all that.
 */
final class PlaneMapProjection extends MapProjection {
    @Serial
    private static final long serialVersionUID = 1;

    private static final ParameterDescriptorGroup ELLIPSOID_ONLY =
            Descriptors.group(List.of(), Descriptors.ogc("Ellipsoid"));

    /** In degrees: 11 m. Rounding and curvature then each cost a central difference about 1e-9 of its value. */
    private static final double STEP = 1e-4;

    private final ProjectionMethod method;
    private final Arguments arguments;
    private final transient PlaneProjection projection;

    PlaneMapProjection(ProjectionMethod method, Arguments arguments) {
        super(ellipsoidOf(arguments));
        this.method = method;
        this.arguments = arguments;
        projection = method.create(arguments);
    }

    private static ParameterValueGroup ellipsoidOf(Arguments arguments) {
        ParameterValueGroup values = ELLIPSOID_ONLY.createValue();
        values.parameter("semi_major").setValue(arguments.get(Descriptors.SEMI_MAJOR));
        values.parameter("semi_minor").setValue(arguments.get(Descriptors.SEMI_MINOR));
        return values;
    }

    @Override
    public ParameterDescriptorGroup getParameterDescriptors() {
        // The superclass's constructor asks before the method is set.
        return method == null ? ELLIPSOID_ONLY : method.descriptors;
    }

    @Override
    public ParameterValueGroup getParameterValues() {
        return arguments.toValues(method.descriptors);
    }

    @Override
    protected Point2D transformNormalized(double lambda, double phi, @Nullable Point2D result) {
        double[] p = {Math.toDegrees(lambda), Math.toDegrees(phi)};
        projection.forward(p, 0);
        return store(p[0] / globalScale, p[1] / globalScale, result);
    }

    @Override
    protected Point2D inverseTransformNormalized(double x, double y, @Nullable Point2D result) {
        double[] p = {x * globalScale, y * globalScale};
        projection.inverse(p, 0);
        return store(Math.toRadians(p[0]), Math.toRadians(p[1]), result);
    }

    private static Point2D store(double x, double y, @Nullable Point2D result) {
        if (result == null) {
            return new Point2D.Double(x, y);
        }
        result.setLocation(x, y);
        return result;
    }

    /** With assertions on, GeoTools would throw for each point of a world-wide envelope that does not come back. */
    @Override
    protected boolean checkReciprocal(Point2D point, Point2D target, boolean inverse) {
        return true;
    }

    /** In metres a degree. */
    @Override
    public Matrix derivative(Point2D point) {
        double[] east = slope(point, STEP, 0);
        double[] north = slope(point, 0, STEP);
        return new Matrix2(east[0], north[0], east[1], north[1]);
    }

    /** A central difference; or a one-sided one beside a pole, a zone's edge or the cut in a cone. */
    private double[] slope(Point2D point, double dx, double dy) {
        double x = point.getX();
        double y = point.getY();
        double[] p = {x - dx, y - dy, x, y, x + dx, y + dy};
        for (int i = 0; i < p.length; i += 2) {
            projection.forward(p, i);
        }
        double behind = Math.hypot(p[2] - p[0], p[3] - p[1]);
        double ahead = Math.hypot(p[4] - p[2], p[5] - p[3]);
        int from = y - dy < -90 || behind > 2 * ahead ? 2 : 0;
        int to = from == 0 && (y + dy > 90 || ahead > 2 * behind) ? 2 : 4;
        double span = STEP * (to - from) / 2;
        return new double[] {(p[to] - p[from]) / span, (p[to + 1] - p[from + 1]) / span};
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof PlaneMapProjection that && method == that.method && arguments.equals(that.arguments);
    }

    @Override
    public int hashCode() {
        return 31 * method.name().hashCode() + arguments.hashCode();
    }

    @Serial
    private Object readResolve() {
        return new PlaneMapProjection(method, arguments);
    }
}
