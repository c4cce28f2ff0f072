package org.trigpoint.recognition;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.parameter.GeneralParameterValue;
import org.geotools.api.parameter.ParameterValue;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.cs.CoordinateSystemAxis;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultProjectedCRS;
import org.geotools.referencing.cs.AbstractCS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultCoordinateSystemAxis;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;

/** A projected CRS as GeoTools read it, and the means to build it anew. Values are in degrees and metres. */
record WrittenProjection(ProjectedCRS crs, MapProjection projection) {
    static Optional<WrittenProjection> of(ProjectedCRS crs) {
        return Optional.ofNullable(CRS.getMapProjection(crs)).map(found -> new WrittenProjection(crs, found));
    }

    /** NaN if the projection has no such parameter. */
    double value(String name) {
        for (GeneralParameterValue value : projection.getParameterValues().values()) {
            if (AbstractIdentifiedObject.nameMatches(value.getDescriptor(), name)
                    && value instanceof ParameterValue<?> single
                    && single.getValue() instanceof Number number) {
                return number.doubleValue();
            }
        }
        return Double.NaN;
    }

    /** Whether the text had no AXIS, so that GeoTools' parser supplied an x east and a y north. */
    boolean hasUnstatedAxes() {
        CoordinateSystemAxis first = crs.getCoordinateSystem().getAxis(0);
        return first.getDirection().equals(AxisDirection.EAST)
                && first.getName().getCode().equalsIgnoreCase("x");
    }

    /** A method's parameters, with the values of these copied, and the ellipsoid's. */
    ParameterValueGroup copy(String method, String... names) throws FactoryException {
        ParameterValueGroup copy = factory().getDefaultParameters(method);
        copy.parameter("semi_major").setValue(value("semi_major"));
        copy.parameter("semi_minor").setValue(value("semi_minor"));
        for (String name : names) {
            copy.parameter(name).setValue(value(name));
        }
        return copy;
    }

    /** Axes in the CRS's own unit. */
    CartesianCS axes(AxisDirection first, AxisDirection second) {
        CartesianCS own = crs.getCoordinateSystem();
        return new DefaultCartesianCS(
                own.getName().getCode(), axis(first, own.getAxis(0)), axis(second, own.getAxis(1)));
    }

    private static CoordinateSystemAxis axis(AxisDirection direction, CoordinateSystemAxis own) {
        return new DefaultCoordinateSystemAxis(
                direction.name().toLowerCase(Locale.ROOT) + "ing", direction, own.getUnit());
    }

    /** @param shift applied to the method's eastings and northings, in metres */
    ProjectedCRS rebuilt(ParameterValueGroup parameters, MathTransform shift, CartesianCS axes)
            throws FactoryException {
        MathTransform projected =
                factory().createBaseToDerived(crs.getBaseCRS(), parameters, DefaultCartesianCS.PROJECTED);
        MathTransform toAxes =
                ProjectiveTransform.create(AbstractCS.swapAndScaleAxis(DefaultCartesianCS.PROJECTED, axes));
        MathTransform whole = ConcatenatedTransform.create(projected, ConcatenatedTransform.create(shift, toAxes));
        Map<String, ?> name = Map.of(IdentifiedObject.NAME_KEY, crs.getName().getCode());
        DefaultOperationMethod method = new DefaultOperationMethod(
                AbstractIdentifiedObject.getProperties(parameters.getDescriptor()), 2, 2, parameters.getDescriptor());
        // With the code, GeoTools would fetch the conversion that it misreads from the database.
        Map<String, Object> properties = Twins.properties(crs);
        properties.remove(IdentifiedObject.IDENTIFIERS_KEY);
        return new DefaultProjectedCRS(
                properties, new DefiningConversion(name, method, parameters), crs.getBaseCRS(), whole, axes);
    }

    ProjectedCRS rebuilt(ParameterValueGroup parameters, CartesianCS axes) throws FactoryException {
        return rebuilt(parameters, ProjectiveTransform.createTranslation(2, 0), axes);
    }

    private static MathTransformFactory factory() {
        return ReferencingFactoryFinder.getMathTransformFactory(null);
    }
}
