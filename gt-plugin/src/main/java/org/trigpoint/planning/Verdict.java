package org.trigpoint.planning;

import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.trigpoint.geotools.Stock;

/** Who transforms a CRS pair, and why. */
public sealed interface Verdict {
    String reason();

    /**
     * We do.
     *
     * @param official whether that is by the catalogue, as against by EPSG's operations or only in part
     */
    record Ours(String reason, boolean official, Plan plan) implements Verdict {}

    /** We do, by an operation that needs no plan. */
    record Made(String reason, CoordinateOperation operation, Account account) implements Verdict {}

    /** GeoTools does, and would whatever we answered. */
    record NotOurs(String reason) implements Verdict {}

    /**
     * This factory does, with ours kept aside, since the pair's codes alone might lead to an official route.
     *
     * @param source the CRS to ask it about: the request's, or a twin with the same ordinates
     */
    record Handed(
            String reason,
            CoordinateOperationFactory factory,
            CoordinateReferenceSystem source,
            CoordinateReferenceSystem target)
            implements Verdict {
        /** The factory's operation, between the request's own CRSs. */
        @SuppressWarnings("ReferenceEquality") // A twin is often equal to its original but for metadata.
        public CoordinateOperation create(CoordinateReferenceSystem from, CoordinateReferenceSystem to)
                throws FactoryException {
            CoordinateOperation operation = Stock.alone(() -> factory.createOperation(source, target));
            return from == source && to == target
                    ? operation
                    : Operations.create(Operations.propertiesOf(operation), from, to, operation.getMathTransform());
        }
    }

    /** GeoTools takes the CRSs apart, and asks us about the pieces. */
    record InPieces(String reason) implements Verdict {}
}
