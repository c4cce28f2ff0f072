package org.trigpoint.planning;

import java.util.List;
import java.util.Map;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.Transformation;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.metadata.iso.quality.QuantitativeResultImpl;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefaultTransformation;
import org.geotools.referencing.operation.LinearTransform;
import org.geotools.referencing.operation.transform.GeocentricTransform;
import org.geotools.referencing.operation.transform.NADCONTransform;
import org.geotools.referencing.operation.transform.NTv2Transform;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.method.EpsgOperations;

/** Makes GeoTools' operations, and tells what they are worth. */
public final class Operations {
    private Operations() {}

    static CoordinateOperation create(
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
    static double statedAccuracy(CoordinateOperation operation) {
        boolean stated = operation.getCoordinateOperationAccuracy().stream()
                .anyMatch(
                        accuracy -> accuracy.getResults().stream().anyMatch(QuantitativeResultImpl.class::isInstance));
        return stated ? AbstractCoordinateOperation.getAccuracy(operation) : Double.NaN;
    }

    static boolean omitsDatumShift(CoordinateOperation operation) {
        return operation.getCoordinateOperationAccuracy().contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED);
    }

    /**
     * Whether it goes to geocentric coordinates and straight back, on all but the same ellipsoid. That does nothing but
     * lose 4 mm to GeoTools' formula for the way back.
     */
    static boolean isNullShift(CoordinateOperation operation) {
        List<MathTransform> leaves = TransformSteps.leaves(operation.getMathTransform()).stream()
                .dropWhile(LinearTransform.class::isInstance)
                .toList();
        Ellipsoid from = CRS.getEllipsoid(operation.getSourceCRS());
        Ellipsoid to = CRS.getEllipsoid(operation.getTargetCRS());
        return leaves.size() >= 2
                && leaves.get(0) instanceof GeocentricTransform
                && TransformSteps.orInverse(leaves.get(1), GeocentricTransform.class)
                        .isPresent()
                && leaves.stream().skip(2).allMatch(LinearTransform.class::isInstance)
                && Math.abs(from.getSemiMajorAxis() - to.getSemiMajorAxis()) < 0.001
                && Math.abs(from.getSemiMinorAxis() - to.getSemiMinorAxis()) < 0.001;
    }

    /** GeoTools can create such an operation only if the user has given it the file. */
    static boolean usesGeoToolsGrid(CoordinateOperation operation) {
        return TransformSteps.leaves(operation.getMathTransform()).stream()
                .anyMatch(leaf -> TransformSteps.orInverse(leaf, NTv2Transform.class)
                                .isPresent()
                        || TransformSteps.orInverse(leaf, NADCONTransform.class).isPresent());
    }
}
