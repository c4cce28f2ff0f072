package org.trigpoint.planning;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.referencing.CRS;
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
        return decide(plan == null ? "No installed model relates the two CRSs' heights." : reason, plan);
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
        Optional<Verdict> byEpsg = plan == null ? Optional.empty() : byEpsg(plan, real);
        if (plan == null && (!real || request.epoch().isPresent()) && hasPieceOfOurs()) {
            return new Verdict.InPieces(reason + " GeoTools takes the CRSs apart, and we transform the position.");
        }
        if (byEpsg.isPresent()) {
            return byEpsg.get();
        }
        return source == sourceCrs && target == targetCrs && !claimsLinkedDatum(plan)
                ? new Verdict.NotOurs(reason)
                : new Verdict.Handed(reason + habits(), request.stock().factory(), source, target);
    }

    /** Whether a compound CRS, such as one with a time axis, has a horizontal part that is ours to transform. */
    private boolean hasPieceOfOurs() throws FactoryException {
        SingleCRS from = CRS.getHorizontalCRS(sourceCrs);
        SingleCRS to = CRS.getHorizontalCRS(targetCrs);
        return (sourceCrs instanceof CompoundCRS || targetCrs instanceof CompoundCRS)
                && from != null
                && to != null
                && request.decide(from, to) instanceof Verdict.Ours;
    }

    private boolean hasRealAnswer(CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        try {
            return request.realStockAnswer(source, target).isPresent();
        } catch (FactoryException e) {
            // GeoTools will raise it again, if nothing else answers.
            return false;
        }
    }

    /**
     * Rule 4: the best chain of EPSG's operations, where GeoTools would throw, apply no shift, or ignore an epoch.
     *
     * @param real whether GeoTools has a real answer
     */
    private Optional<Verdict> byEpsg(Plan plan, boolean real) throws FactoryException {
        Endpoint source = plan.source();
        Endpoint target = plan.target();
        GeodeticCRS from = source.datum().crs();
        GeodeticCRS to = target.datum().crs();
        boolean timed = request.hasEpochFor(source.datum()) || request.hasEpochFor(target.datum());
        boolean inventsHeight = target.height() instanceof Endpoint.Gravity && !source.hasHeight();
        if ((real && !timed) || from == null || to == null || inventsHeight) {
            return Optional.empty();
        }
        if (source.datum().isKnown()
                ? source.datum().code() == target.datum().code()
                : CRS.equalsIgnoreMetadata(from.getDatum(), to.getDatum())) {
            return real
                    ? Optional.empty()
                    : ours("Both CRSs are on one datum, but GeoTools cannot convert them.", plan.unshifted());
        }
        Plan shifted = plan.withOneShift();
        UnlinkedShift shift = UnlinkedShift.in(shifted, 0);
        if (shift.inEpsg().atEpoch().isPresent() && !shift.isUsersChoice()) {
            return ours("The ground moves in one CRS's frame, and EPSG says how far by this epoch.", shifted);
        }
        if (real) {
            return Optional.empty();
        }
        if (shift.isKnownToGeoTools()) {
            return ours("GeoTools knows the shift between the two datums, but not between these CRSs.", shifted);
        }
        return shift.inEpsg().best().isPresent()
                ? ours("GeoTools knows no shift between the two datums, but EPSG does.", shifted)
                : Optional.empty();
    }

    private static Optional<Verdict> ours(String reason, Plan plan) {
        return Optional.of(new Verdict.Ours(reason, false, plan));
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
