package org.trigpoint.stock;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Transformation;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.QuantitativeResultImpl;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefaultTransformation;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.transform.NADCONTransform;
import org.geotools.referencing.operation.transform.NTv2Transform;
import org.trigpoint.endpoint.Endpoint;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.link.Account;
import org.trigpoint.method.EpsgOperations;

/** Makes GeoTools' operations, and tells what they are worth. */
public final class Operations {
    public static final String CODE = "code";

    /** One of EPSG's operations by its code. As a user's definition, it is that pair's only route. */
    public static final ParameterDescriptorGroup NAMED =
            Provider.ownMethod("Trigpoint operation", Provider.code(CODE, true));

    private Operations() {}

    public static CoordinateOperation create(
            Map<String, ?> properties,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target,
            MathTransform transform) {
        return new DefaultTransformation(properties, source, target, transform, new DefaultOperationMethod(transform));
    }

    public static Map<String, Object> propertiesOf(CoordinateOperation operation) {
        Map<String, Object> properties = EpsgOperations.properties(operation);
        if (operation instanceof Conversion || isConversion(operation)) {
            properties.put(
                    CoordinateOperation.COORDINATE_OPERATION_ACCURACY_KEY,
                    new PositionalAccuracy[] {Account.quality(0)});
        }
        return properties;
    }

    /** Whether no step of it changes the datum. GeoTools gives an inverse projection no type, and no accuracy. */
    private static boolean isConversion(CoordinateOperation operation) {
        return operation instanceof ConcatenatedOperation chain
                ? chain.getOperations().stream().allMatch(Operations::isConversion)
                : !(operation instanceof Transformation)
                        && operation.getCoordinateOperationAccuracy().isEmpty();
    }

    /** In metres; NaN unless the operation states a figure. */
    public static double statedAccuracy(CoordinateOperation operation) {
        boolean stated = operation.getCoordinateOperationAccuracy().stream()
                .anyMatch(
                        accuracy -> accuracy.getResults().stream().anyMatch(QuantitativeResultImpl.class::isInstance));
        return stated ? AbstractCoordinateOperation.getAccuracy(operation) : Double.NaN;
    }

    public static boolean omitsDatumShift(CoordinateOperation operation) {
        return operation.getCoordinateOperationAccuracy().contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED);
    }

    /** An operation between two geographic CRSs, on degrees east of Greenwich and north. */
    public static List<MathTransform> onDatums(CoordinateOperation operation) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(ChainBuilder.reversed(fromAxesOf(operation.getSourceCRS())));
        steps.add(operation.getMathTransform());
        steps.addAll(fromAxesOf(operation.getTargetCRS()));
        return steps;
    }

    private static List<MathTransform> fromAxesOf(CoordinateReferenceSystem geographic) throws FactoryException {
        return Endpoint.of(geographic).orElseThrow().fromBaseAxes();
    }

    /** The code of EPSG's operation that a user's definition names, if it does no more than that. */
    public static OptionalInt namedIn(CoordinateOperation defined) {
        List<MathTransform> curved = TransformSteps.leaves(defined.getMathTransform()).stream()
                .filter(leaf -> !(leaf instanceof LinearTransform))
                .toList();
        return curved.size() == 1
                        && curved.get(0) instanceof TrigpointTransform ours
                        && ours.getParameterDescriptors().getName().equals(NAMED.getName())
                ? OptionalInt.of(ours.forwardValues().parameter(CODE).intValue())
                : OptionalInt.empty();
    }

    /** GeoTools can create such an operation only if the user has given it the file. */
    public static boolean usesGeoToolsGrid(CoordinateOperation operation) {
        return TransformSteps.leaves(operation.getMathTransform()).stream()
                .anyMatch(leaf -> TransformSteps.orInverse(leaf, NTv2Transform.class)
                                .isPresent()
                        || TransformSteps.orInverse(leaf, NADCONTransform.class).isPresent());
    }
}
