package org.trigpoint.method;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.logging.Level;
import org.geotools.api.metadata.quality.PositionalAccuracy;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.DefaultConcatenatedOperation;
import org.geotools.referencing.operation.DefaultOperationMethod;
import org.geotools.referencing.operation.DefaultTransformation;
import org.geotools.util.logging.Logging;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.national.Installation;

/** EPSG's operations by code, between EPSG's own CRSs in their own axis orders and units. */
public final class EpsgOperations {
    private EpsgOperations() {}

    /** Where the epoch comes from, asked only by an operation that needs it. */
    @FunctionalInterface
    interface EpochSource {
        OptionalDouble get() throws FactoryException;
    }

    /** Whether the EPSG method is one of this package's. */
    public static boolean hasMethod(int methodCode) {
        return Method.of(methodCode).isPresent();
    }

    public static boolean needsEpoch(int methodCode) {
        return Method.of(methodCode).filter(Method::needsEpoch).isPresent();
    }

    /** Any operation, whoever has its method. With no epoch, a time-dependent one is refused, whatever the JVM's is. */
    public static CoordinateOperation create(int code, OptionalDouble epoch) throws FactoryException {
        return any(code, () -> epoch);
    }

    /** At the JVM's epoch. Empty unless the operation has one of this package's methods, or a step with one or with a grid of ours. */
    public static Optional<CoordinateOperation> ours(int code) throws FactoryException {
        return ours(code, Epoch::setting);
    }

    private static CoordinateOperation any(int code, EpochSource epoch) throws FactoryException {
        Optional<CoordinateOperation> ours = ours(code, epoch);
        return ours.isPresent()
                ? ours.get()
                : ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", Epsg.unforced())
                        .createCoordinateOperation(String.valueOf(code));
    }

    private static Optional<CoordinateOperation> ours(int code, EpochSource epoch) throws FactoryException {
        Optional<OperationEntry> found = entry(code);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        OperationEntry entry = found.get();
        try {
            Optional<Method> method = Method.of(entry.method());
            if (method.isPresent()) {
                return Optional.of(new SingleOperationBuilder(entry, method.get()).build(epoch));
            }
            List<OperationEntry> steps = new ArrayList<>();
            for (int step : entry.method() == 0 ? entry.steps() : List.<Integer>of()) {
                OperationEntry.of(step).ifPresent(steps::add);
            }
            return steps.stream().anyMatch(step -> hasMethod(step.method()) || hasOurGrid(step))
                    ? Optional.of(concatenated(entry, steps, epoch))
                    : Optional.empty();
        } catch (IllegalArgumentException e) {
            throw new FactoryException("Cannot create EPSG:" + code + ", " + entry.name() + ": " + e.getMessage(), e);
        }
    }

    private static boolean hasOurGrid(OperationEntry step) {
        return Catalogue.get()
                .serving(step.code())
                .filter(Installation.current()::isAtHand)
                .isPresent();
    }

    /** The code of the one operation that has this name. */
    public static Optional<Integer> codeOf(String name) {
        try {
            List<Integer> codes = EpsgTables.query(
                    "SELECT COORD_OP_CODE FROM EPSG_COORDOPERATION WHERE COORD_OP_NAME = ?",
                    row -> row.getInt(1),
                    name);
            return codes.size() == 1 ? Optional.of(codes.get(0)) : Optional.empty();
        } catch (FactoryException e) {
            return leftToGeoTools(name, e);
        }
    }

    /** A database whose tables are not the ones that we know must go on working. */
    private static <T> Optional<T> leftToGeoTools(String operation, FactoryException cause) {
        Logging.getLogger(EpsgOperations.class).log(Level.FINE, operation + " is left to GeoTools", cause);
        return Optional.empty();
    }

    /** Empty unless the code is that of an operation between two CRSs. */
    public static Optional<OperationEntry> entry(int code) {
        try {
            return OperationEntry.of(code).filter(entry -> entry.source() != 0);
        } catch (FactoryException e) {
            return leftToGeoTools("EPSG:" + code, e);
        }
    }

    /**
     * EPSG does not say which way a step runs, so that is told from its CRSs. A step with none only changes a unit or an
     * axis, as joining its neighbours does.
     */
    private static CoordinateOperation concatenated(OperationEntry entry, List<OperationEntry> steps, EpochSource epoch)
            throws FactoryException {
        List<CoordinateOperation> operations = new ArrayList<>();
        CoordinateReferenceSystem reached = crs(entry.source());
        for (OperationEntry step : steps) {
            if (step.source() != 0) {
                CoordinateOperation operation = any(step.code(), epoch);
                if (!shareDatum(reached, operation.getSourceCRS())) {
                    operation = reversed(operation);
                }
                join(reached, operation.getSourceCRS(), operations);
                operations.add(operation);
                reached = operation.getTargetCRS();
            }
        }
        join(reached, crs(entry.target()), operations);
        return new DefaultConcatenatedOperation(entry.properties(), operations.toArray(new CoordinateOperation[0]));
    }

    private static CoordinateOperation reversed(CoordinateOperation operation) throws FactoryException {
        MathTransform inverse = ChainBuilder.inverse(operation.getMathTransform());
        return new DefaultTransformation(
                properties(operation),
                operation.getTargetCRS(),
                operation.getSourceCRS(),
                inverse,
                new DefaultOperationMethod(inverse));
    }

    /** All that describes an operation, for another that stands in for it. */
    public static Map<String, Object> properties(CoordinateOperation operation) {
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(operation));
        properties.put(
                CoordinateOperation.COORDINATE_OPERATION_ACCURACY_KEY,
                operation.getCoordinateOperationAccuracy().toArray(new PositionalAccuracy[0]));
        properties.put(CoordinateOperation.DOMAIN_OF_VALIDITY_KEY, operation.getDomainOfValidity());
        properties.put(CoordinateOperation.OPERATION_VERSION_KEY, operation.getOperationVersion());
        properties.put(CoordinateOperation.SCOPE_KEY, operation.getScope());
        return properties;
    }

    private static void join(
            CoordinateReferenceSystem from, CoordinateReferenceSystem to, List<CoordinateOperation> operations)
            throws FactoryException {
        if (!shareDatum(from, to)) {
            throw new IllegalArgumentException("its steps leave a gap from "
                    + from.getName().getCode() + " to " + to.getName().getCode());
        }
        if (!CRS.equalsIgnoreMetadata(from, to)) {
            operations.add(CRS.getCoordinateOperationFactory(false).createOperation(from, to));
        }
    }

    private static boolean shareDatum(CoordinateReferenceSystem one, CoordinateReferenceSystem other) {
        return (one instanceof SingleCRS first && other instanceof SingleCRS second)
                ? CRS.equalsIgnoreMetadata(first.getDatum(), second.getDatum())
                : CRS.equalsIgnoreMetadata(one, other);
    }

    public static CoordinateReferenceSystem crs(int code) throws FactoryException {
        return EpsgTables.database().orElseThrow().createCoordinateReferenceSystem(String.valueOf(code));
    }
}
