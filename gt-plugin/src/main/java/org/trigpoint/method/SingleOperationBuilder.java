package org.trigpoint.method;

import java.util.List;
import java.util.Set;
import javax.measure.Unit;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationMethod;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.matrix.Matrix3;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.LinearTransform1D;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.national.Installation;

/**
 * Builds one EPSG operation by one of our methods: it gives the method what EPSG leaves to the CRSs, and puts it between
 * their axes. What does not fit is an IllegalArgumentException.
 */
final class SingleOperationBuilder {
    /** Where EPSG names no horizontal CRS for a height, the method is one of the European vertical frames'. */
    private static final int ETRS89 = 4258;

    /** Complex polynomials whose values were made for other formulas than EPSG's. The last four are deprecated. */
    private static final Set<Integer> MISRECORDED = Set.of(1050, 6304, 6305, 6306, 1045, 1047, 1049, 1051);

    private final OperationEntry entry;
    private final Method method;
    private final List<OperationEntry.Value> values;
    private final CoordinateReferenceSystem source;
    private final CoordinateReferenceSystem target;
    private final Arguments arguments = new Arguments();

    SingleOperationBuilder(OperationEntry entry, Method method) throws FactoryException {
        this.entry = entry;
        this.method = method;
        this.values = entry.values();
        this.source = end(entry.source(), method.source(), values);
        this.target = end(entry.target(), method.target(), values);
    }

    /** A vertical CRS is given the horizontal one beside it, if the method needs to know where the point is. */
    private static CoordinateReferenceSystem end(int code, Space space, List<OperationEntry.Value> values)
            throws FactoryException {
        CoordinateReferenceSystem crs = EpsgOperations.crs(code);
        if (crs instanceof VerticalCRS && space == Space.GEOGRAPHIC_3D) {
            CoordinateReferenceSystem horizontal = EpsgOperations.crs(values.stream()
                    .filter(value -> value.parameter() == OffsetMethods.HORIZONTAL_CRS.code())
                    .map(value -> (int) value.number())
                    .findFirst()
                    .orElse(ETRS89));
            return new DefaultCompoundCRS(
                    horizontal.getName().getCode() + " + " + crs.getName().getCode(), horizontal, crs);
        }
        if (crs.getCoordinateSystem().getDimension() != space.dimension) {
            throw misfit(crs);
        }
        return crs;
    }

    private static IllegalArgumentException misfit(CoordinateReferenceSystem crs) {
        return new IllegalArgumentException(
                "its method does not work on the axes of " + crs.getName().getCode());
    }

    CoordinateOperation build(EpsgOperations.EpochSource epoch) throws FactoryException {
        if (values.isEmpty() && !method.parameters().isEmpty()) {
            throw new IllegalArgumentException("the database has no parameters for it");
        }
        if (MISRECORDED.contains(entry.code())) {
            throw new IllegalArgumentException(
                    "EPSG's values for it do not fit its method's formula, and give results that are kilometres off");
        }
        values.forEach(this::set);
        if (method.needsEpoch()) {
            method.setEpoch(arguments, epoch.get());
        }
        if (method.parameters().containsAll(HelmertMethods.ELLIPSOIDS)) {
            HelmertMethods.setEllipsoids(arguments, source, target);
        }
        ParameterValueGroup published = arguments.values(method);
        MathTransform transform = method.source() == Space.VERTICAL ? betweenHeights() : chain();
        OperationMethod named = new DefaultOperationMethod(
                method.names(), method.source().dimension, method.target().dimension, published.getDescriptor());
        return new ByCode(entry.properties(), source, target, transform, named, published);
    }

    private void set(OperationEntry.Value value) {
        Parameter parameter = method.parameters().stream()
                .filter(candidate -> candidate.code() == value.parameter())
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException("its method has no parameter " + value.parameter()));
        Unit<?> unit = parameter.descriptor().getUnit();
        if (method.source() == Space.ORDINATES && Parameter.METRE.equals(unit)) {
            CoordinateReferenceSystem end = PolynomialMethods.SOURCE_POINT.contains(parameter) ? source : target;
            unit = end.getCoordinateSystem().getAxis(0).getUnit();
        }
        arguments.set(parameter, value.in(unit));
    }

    /** The offset counts along the target's axis, which may point down. */
    private MathTransform betweenHeights() throws FactoryException {
        double from = Axes.metresUp(source.getCoordinateSystem().getAxis(0));
        double to = Axes.metresUp(target.getCoordinateSystem().getAxis(0));
        return ConcatenatedTransform.create(
                ConcatenatedTransform.create(
                        LinearTransform1D.create(from * Math.signum(to), 0), method.create(arguments)),
                LinearTransform1D.create(1 / Math.abs(to), 0));
    }

    private MathTransform chain() throws FactoryException {
        ChainBuilder steps = new ChainBuilder();
        steps.addAll(into(method.source(), source));
        if (isCrossed()) {
            steps.add(ProjectiveTransform.create(new Matrix3(0, 1, 0, 1, 0, 0, 0, 0, 1)));
            PolynomialMethods.swapSourceOrdinates(arguments);
        }
        steps.add(method.create(arguments));
        steps.addAll(ChainBuilder.reversed(into(method.target(), target)));
        return steps.build(method.source().dimension, method.target().dimension, Installation.current());
    }

    /**
     * Whether a general polynomial runs from northing and easting to easting and northing, as Fiji's do. U and V then
     * follow the source's axes and the series follow the target's, but the easting is still added to the easting.
     */
    private boolean isCrossed() {
        return method.source() == Space.ORDINATES
                && method.name().startsWith("General")
                && !source.getCoordinateSystem()
                        .getAxis(0)
                        .getDirection()
                        .equals(target.getCoordinateSystem().getAxis(0).getDirection());
    }

    private static List<MathTransform> into(Space space, CoordinateReferenceSystem crs) {
        CoordinateSystem cs = crs.getCoordinateSystem();
        return switch (space) {
            case GEOCENTRIC -> List.of(Axes.toGeocentricMetres(cs).orElseThrow(() -> misfit(crs)));
            case GEOGRAPHIC_2D -> List.of(Axes.toLongitudeLatitude(cs).orElseThrow(() -> misfit(crs)));
            case GEOGRAPHIC_3D ->
                List.of(
                        Axes.toLongitudeLatitude(cs).orElseThrow(() -> misfit(crs)),
                        Axes.heightScale(Axes.metresUp(cs.getAxis(2))));
            case PLANE ->
                List.of(ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(cs, DefaultCartesianCS.PROJECTED)));
            case ORDINATES -> List.of();
            case VERTICAL -> {
                if (Axes.metresUp(cs.getAxis(0)) != 1) {
                    throw misfit(crs);
                }
                yield List.of();
            }
        };
    }
}
