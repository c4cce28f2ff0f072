package org.trigpoint.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.national.Installation;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Towgs84;
import org.trigpoint.recognition.Twins;

/**
 * Who answers a pair that the catalogue does not: GeoTools wherever it has a real answer, for the CRSs as they are or
 * for their EPSG twins, and else EPSG's own operations.
 */
final class OtherChoice {
    private final Request request;
    private final CoordinateReferenceSystem sourceCrs;
    private final CoordinateReferenceSystem targetCrs;

    OtherChoice(Request request, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        this.request = request;
        this.sourceCrs = source;
        this.targetCrs = target;
    }

    /** For CRSs of any shape. */
    Verdict decide(String reason) throws FactoryException {
        return decide(reason, null);
    }

    /** @param plan null if nothing relates the two ends' heights */
    Verdict decide(Endpoint source, Endpoint target, @Nullable Plan plan) throws FactoryException {
        for (Endpoint end : List.of(source, target)) {
            if (request.installation().isSwitchedOff(end.datum().code())) {
                return new Verdict.NotOurs(
                        end.datum().title() + " is switched off by " + Installation.DISABLE_PROPERTY + ".");
            }
        }
        String reason = "No official route applies. Source: " + source.datum().phrase() + ". Target: "
                + target.datum().phrase() + ".";
        return decide(reason, plan);
    }

    @SuppressWarnings("ReferenceEquality") // A CRS that needs no change is its own twin.
    private Verdict decide(String reason, @Nullable Plan plan) throws FactoryException {
        CoordinateReferenceSystem source = Twins.asMeant(sourceCrs);
        CoordinateReferenceSystem target = Twins.asMeant(targetCrs);
        boolean real = hasRealAnswer(source, target);
        if (!real) {
            CoordinateReferenceSystem sourceTwin = twin(source);
            CoordinateReferenceSystem targetTwin = twin(target);
            real = (sourceTwin != source || targetTwin != target) && hasRealAnswer(sourceTwin, targetTwin);
            source = sourceTwin;
            target = targetTwin;
        }
        Optional<Verdict> byEpsg = real || plan == null ? Optional.empty() : byEpsg(plan);
        if (byEpsg.isPresent()) {
            return byEpsg.get();
        }
        return source == sourceCrs && target == targetCrs && !claimsLinkedDatum(plan)
                ? new Verdict.NotOurs(reason)
                : new Verdict.Handed(reason + habits(), request.stock().factory(), source, target);
    }

    private boolean hasRealAnswer(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        try {
            return request.realStockAnswer(source, target).isPresent();
        } catch (FactoryException e) {
            // GeoTools will raise it again, if nothing else answers.
            return false;
        }
    }

    /** Rule 4: the best chain of EPSG's operations, where GeoTools would throw or apply no shift. */
    private Optional<Verdict> byEpsg(Plan plan) throws FactoryException {
        if (plan.isSolid() || plan.path().isEmpty() || plan.target().position() == null) {
            return Optional.empty();
        }
        Endpoint source = plan.source();
        return new UnlinkedShift(request, source.datum(), plan.target().datum(), source.areaWith(plan.target()))
                .byEpsg()
                .map(path -> new Verdict.Ours(
                        "GeoTools knows no shift between the two datums, but EPSG does.",
                        false,
                        plan.withPositionBy(path)));
    }

    /** A CRS with a TOWGS84 has said how GeoTools is to shift it. */
    private static CoordinateReferenceSystem twin(CoordinateReferenceSystem crs) throws FactoryException {
        boolean hasTowgs84 = (crs instanceof CompoundCRS || crs instanceof SingleCRS)
                && DefaultCompoundCRS.getSingleCRS(crs).stream()
                        .anyMatch(part -> Recognition.of(part).towgs84().kind() != Towgs84.Kind.ABSENT);
        return hasTowgs84 ? crs : Twins.of(crs);
    }

    /** GeoTools looks operations up by code, and must not find an official one for a datum that is not what it says. */
    private static boolean claimsLinkedDatum(@Nullable Plan plan) {
        return plan != null
                && Stream.of(plan.source().datum(), plan.target().datum())
                        .filter(datum -> !datum.isKnown())
                        .anyMatch(datum -> datum.recognition() != null
                                && datum.recognition().datum() != null);
    }

    private String habits() {
        return Stream.of(sourceCrs, targetCrs)
                .flatMap(crs -> Twins.habits(crs).stream())
                .distinct()
                .map(habit -> " Trigpoint reads a CRS as it was meant: " + habit + ".")
                .collect(Collectors.joining());
    }

    /** The factory transforms the position. If a height is to be kept, which it might not do, we see to that. */
    Verdict leaveTo(CoordinateOperationFactory factory, String reason, Plan plan) throws FactoryException {
        boolean planar = plan.source().dimension() == 2 && plan.target().dimension() == 2;
        return planar || plan.isSolid() || plan.target().position() == null
                ? new Verdict.Handed(reason + habits(), factory, Twins.asMeant(sourceCrs), Twins.asMeant(targetCrs))
                : new Verdict.Ours(reason, false, plan.withPositionBy(factory));
    }
}
