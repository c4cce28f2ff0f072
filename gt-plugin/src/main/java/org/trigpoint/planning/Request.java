package org.trigpoint.planning;

import java.util.Optional;
import java.util.OptionalDouble;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.epsg.OperationGraph;
import org.trigpoint.geotools.Stock;
import org.trigpoint.national.Installation;

/**
 * All that an answer depends on, besides the two CRSs.
 *
 * @param withGrids false to ask what a pair would get if no link that waits for its grid had one for positions
 */
public record Request(Planner planner, Installation installation, OptionalDouble epoch, boolean withGrids) {
    /** The order is that of "Who answers a pair" in docs/configuration.md. */
    public Verdict decide(CoordinateReferenceSystem source, CoordinateReferenceSystem target) throws FactoryException {
        if (installation.isAllDisabled()) {
            return new Verdict.NotOurs("Everything is switched off by " + Installation.DISABLE_PROPERTY + ".");
        }
        Verdict verdict = new OfficialChoice(this, source, target).decide();
        return verdict instanceof Verdict.Ours
                ? verdict
                : VerticalOffsets.decide(this, source, target).orElse(verdict);
    }

    /** Empty unless the catalogue answers. */
    public Optional<CoordinateOperation> official(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return decide(source, target) instanceof Verdict.Ours ours && ours.official()
                ? Optional.of(ours.plan().build())
                : Optional.empty();
    }

    /** For a pair that GeoTools need not take apart. */
    public CoordinateOperation operation(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return operation(decide(source, target), source, target);
    }

    public CoordinateOperation operation(
            Verdict verdict, CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        if (verdict instanceof Verdict.Made made) {
            return made.operation();
        }
        if (verdict instanceof Verdict.Handed handed) {
            return handed.create(source, target);
        }
        if (!(verdict instanceof Verdict.Ours ours)) {
            return stock().operation(source, target);
        }
        try {
            return ours.plan().build();
        } catch (OperationNotFoundException e) {
            // A few datums are tied to an old one but not to its modern end. Otherwise our own error is the one that
            // helps.
            return stockAnswer(source, target).orElseThrow(() -> e);
        }
    }

    Request withoutGrids() {
        return new Request(planner.lenient(), installation, epoch, false);
    }

    /** To ask whether an epoch would make a difference. */
    Request atAnyEpoch() {
        return new Request(planner, installation, OptionalDouble.of(2000), withGrids);
    }

    /** Whether coordinates on this datum change with time, and the request says when they held. */
    boolean hasEpochFor(DatumEnd datum) {
        return epoch.isPresent() && OperationGraph.get().isDynamic(datum.code());
    }

    Stock stock() {
        return planner.stock();
    }

    /** Empty where GeoTools has no operation. */
    Optional<CoordinateOperation> stockAnswer(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        try {
            return Optional.of(stock().operation(source, target));
        } catch (OperationNotFoundException e) {
            return Optional.empty();
        }
    }

    /** Empty also where GeoTools would apply no shift between two different datums. */
    Optional<CoordinateOperation> realStockAnswer(CoordinateReferenceSystem source, CoordinateReferenceSystem target)
            throws FactoryException {
        return stockAnswer(source, target).filter(operation -> !Operations.omitsDatumShift(operation));
    }

    /** The factory that honours the user's definition between two datums' geographic CRSs. */
    Optional<CoordinateOperationFactory> usersBetween(DatumEnd one, DatumEnd other) throws FactoryException {
        UserDefinitions definitions = planner.userDefinitions();
        if (definitions.isEmpty()) {
            return Optional.empty();
        }
        return one.crsCode().flatMap(first -> other.crsCode().flatMap(second -> definitions.between(first, second)));
    }

    Paths paths() {
        return new Paths(
                Catalogue.get(),
                link -> installation.isAtHand(link) && (withGrids || link.isAlways() || link.isVertical()));
    }
}
