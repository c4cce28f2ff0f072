package org.trigpoint.differential;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.ConcatenatedOperation;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.metadata.iso.quality.PositionalAccuracyImpl;
import org.geotools.referencing.CRS;
import org.geotools.referencing.operation.AbstractCoordinateOperation;
import org.trigpoint.testing.Crs;

/**
 * What a JVM makes of a request. It uses nothing of ours.
 *
 * @param result empty if there is none
 * @param real whether a datum shift was applied or none was needed
 * @param operation the name of the operation or of its steps, or else the failure
 */
record Answer(double[] result, double accuracy, boolean real, String operation) {
    static Answer to(Request request) {
        try {
            CoordinateReferenceSystem source = request.sourceCrs();
            CoordinateReferenceSystem target = request.targetCrs();
            CoordinateOperation operation =
                    CRS.getCoordinateOperationFactory(request.lenient()).createOperation(source, target);
            MathTransform transform = CRS.findMathTransform(source, target, request.lenient());
            double[] result = Crs.apply(transform, request.point());
            List<? extends CoordinateOperation> steps =
                    operation instanceof ConcatenatedOperation chain ? chain.getOperations() : List.of(operation);
            return new Answer(
                    Arrays.stream(result).allMatch(Double::isFinite) ? result : new double[0],
                    AbstractCoordinateOperation.getAccuracy(operation),
                    steps.stream().noneMatch(step -> step.getCoordinateOperationAccuracy()
                            .contains(PositionalAccuracyImpl.DATUM_SHIFT_OMITTED)),
                    steps.stream()
                            .map(step -> step.getName().getCode().replaceAll("\\s+", " "))
                            .collect(Collectors.joining("; ")));
        } catch (FactoryException | TransformException | RuntimeException | AssertionError e) {
            return new Answer(new double[0], Double.NaN, false, e.toString().replaceAll("\\s+", " "));
        }
    }

    static Answer parse(String line) {
        String[] fields = line.split("\t", -1);
        return new Answer(
                Request.numbers(fields[0]), Double.parseDouble(fields[1]), Boolean.parseBoolean(fields[2]), fields[3]);
    }

    boolean exists() {
        return result.length > 0;
    }

    @Override
    public String toString() {
        return String.join("\t", Request.text(result), "" + accuracy, "" + real, operation);
    }
}
