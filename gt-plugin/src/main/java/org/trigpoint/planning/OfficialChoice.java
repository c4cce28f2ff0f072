package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeneralDerivedCRS;
import org.geotools.api.referencing.crs.GeodeticCRS;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.referencing.CRS;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.chain.Overlay;
import org.trigpoint.epsg.Path;
import org.trigpoint.geodesy.Region;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;

/** Whether the user's definition or the catalogue answers one pair. Any other pair goes on to {@link OtherChoice}. */
final class OfficialChoice {
    static final String USER_DEFINED = "Your epsg_operations.properties defines this transformation, and it wins.";

    private static final String UNNAMED_TWIN = "One CRS names no known datum but could be on the other's, and a shift"
            + " on one side only would move it by up to 200 m. So the pair is left to GeoTools.";

    private static final String ONE_SIDED = "No shift is known between one CRS's datum and the other's modern end, and"
            + " a shift on one side only could put it further off. So the pair is left to GeoTools.";

    private final Catalogue catalogue = Catalogue.get();
    private final Request request;
    private final CoordinateReferenceSystem sourceCrs;
    private final CoordinateReferenceSystem targetCrs;
    private final OtherChoice other;

    OfficialChoice(Request request, CoordinateReferenceSystem source, CoordinateReferenceSystem target) {
        this.request = request;
        this.sourceCrs = source;
        this.targetCrs = target;
        this.other = new OtherChoice(request, source, target);
    }

    Verdict decide() throws FactoryException {
        Endpoint source = Endpoint.of(sourceCrs).orElse(null);
        Endpoint target = Endpoint.of(targetCrs).orElse(null);
        if (source == null || target == null || source.position() == null) {
            String reason = "A CRS is not geographic, projected, geocentric, or one of those with a height.";
            return hasLinkedDatum(sourceCrs) || hasLinkedDatum(targetCrs) ? inPieces(reason) : other.decide(reason);
        }
        return decide(onDatumOf(target, source), onDatumOf(source, target));
    }

    /** Whether an old datum with a link at hand is anywhere inside a CRS of any shape. */
    private boolean hasLinkedDatum(CoordinateReferenceSystem crs) {
        if (crs instanceof CompoundCRS compound) {
            return compound.getCoordinateReferenceSystems().stream().anyMatch(this::hasLinkedDatum);
        }
        if (crs instanceof GeneralDerivedCRS derived) {
            return hasLinkedDatum(derived.getBaseCRS());
        }
        return crs instanceof GeodeticCRS geodetic && isLinked(DatumEnd.of(geodetic));
    }

    private boolean isLinked(DatumEnd datum) {
        return modernEnd(datum).isPresent();
    }

    private Optional<DatumShift> modernEnd(DatumEnd datum) {
        return request.paths().toModernEnd(datum.code(), DatumShift.UNKNOWN);
    }

    private Verdict inPieces(String reason) throws FactoryException {
        return unlessUserDefined(new Verdict.InPieces(
                reason + " GeoTools takes it apart, and the piece on a covered datum takes the official route."));
    }

    /** A TOWGS84 of the user's own says where a datum lies in WGS 84. It has no say between two CRSs on that datum. */
    private Endpoint onDatumOf(Endpoint covered, Endpoint end) {
        DatumEnd named = end.datum().asNamed();
        return !end.datum().isKnown() && named.code() == covered.datum().code() && isLinked(covered.datum())
                ? end.on(named)
                : end;
    }

    private Verdict decide(Endpoint source, Endpoint target) throws FactoryException {
        Optional<List<DatumShift>> heights = heights(source, target);
        List<DatumShift> path = atEpoch(path(source, target, heights.orElse(List.of())), source, target);
        Plan plan = new Plan(request, source, target, path, heights.orElse(List.of()), null, null);
        Set<String> covered = covered(plan);
        if (covered.isEmpty()) {
            return other.decide(source, target, heights.isPresent() ? plan : null);
        }
        if (CRS.equalsIgnoreMetadata(sourceCrs, targetCrs) || isPlainConversion(source, target)) {
            return new Verdict.NotOurs("Both CRSs are on the same datum, so there is nothing to shift.");
        }
        if (heights.isEmpty()) {
            String reason = "There is no model that relates the two CRSs' heights.";
            return plan.isLinked() ? inPieces(reason) : other.decide(reason);
        }
        return unlessUserDefined(decide(plan, "Trigpoint covers " + String.join(" and ", covered) + "."));
    }

    private Verdict unlessUserDefined(Verdict otherwise) throws FactoryException {
        Optional<CoordinateOperationFactory> factory =
                request.planner().userDefinitions().between(sourceCrs, targetCrs);
        return factory.isPresent() ? new Verdict.Handed(USER_DEFINED, factory.get(), sourceCrs, targetCrs) : otherwise;
    }

    /** Empty if both ends have heights and nothing relates them. */
    private Optional<List<DatumShift>> heights(Endpoint source, Endpoint target) {
        if (!source.hasHeight() || !target.hasHeight()) {
            return target.position() == null ? Optional.empty() : Optional.of(List.of());
        }
        if (source.height() instanceof Endpoint.Gravity from
                && target.height() instanceof Endpoint.Gravity to
                && CRS.equalsIgnoreMetadata(from.crs().getDatum(), to.crs().getDatum())) {
            return Optional.of(List.of());
        }
        return source.surface() == DatumShift.UNKNOWN || target.surface() == DatumShift.UNKNOWN
                ? Optional.empty()
                : request.paths().heights(source.surface(), target.surface());
    }

    private List<DatumShift> path(Endpoint source, Endpoint target, List<DatumShift> heights) {
        int from = source.datum().code();
        int to = target.datum().code();
        if (target.position() == null) {
            if (heights.isEmpty()) {
                return List.of();
            }
            to = source.datum().isKnown()
                    ? modernEnd(source.datum()).map(DatumShift::to).orElse(from)
                    : Frame.ETRS89;
        } else if (!heights.isEmpty() && from == DatumShift.UNKNOWN && to == DatumShift.UNKNOWN) {
            // A height model needs the position on some datum that we know.
            return List.of(DatumShift.unlinked(from, Frame.ETRS89), DatumShift.unlinked(Frame.ETRS89, to));
        }
        Paths paths = request.paths();
        while (true) {
            List<DatumShift> path = paths.positions(from, to);
            Optional<DatumShift> elsewhere = path.stream()
                    .filter(shift -> isElsewhere(shift, path, source, target))
                    .findFirst();
            if (elsewhere.isEmpty()) {
                return path;
            }
            paths = paths.beneath(elsewhere.get());
        }
    }

    /** A named realisation of WGS 84 counts as ETRS89 only for want of an epoch. */
    private List<DatumShift> atEpoch(List<DatumShift> path, Endpoint source, Endpoint target) {
        DatumEnd from = source.datum();
        DatumEnd to = target.position() == null ? DatumEnd.of(Frame.ETRS89) : target.datum();
        if (path.isEmpty()) {
            return (request.hasEpochFor(from) || request.hasEpochFor(to))
                            && new EpsgSearch(request, from, to, source.horizontalAreaWith(target))
                                    .atEpoch()
                                    .isPresent()
                    ? List.of(DatumShift.unlinked(from.code(), to.code()))
                    : path;
        }
        List<DatumShift> longer = new ArrayList<>(path);
        if (path.get(0).isLinked() && isTakenForEtrs89(from)) {
            longer.add(0, DatumShift.unlinked(from.code(), Frame.ETRS89));
        }
        if (path.get(path.size() - 1).isLinked() && isTakenForEtrs89(to)) {
            longer.add(DatumShift.unlinked(Frame.ETRS89, to.code()));
        }
        return longer;
    }

    private boolean isTakenForEtrs89(DatumEnd datum) {
        return request.hasEpochFor(datum) && catalogue.frameOf(datum.code()) == Frame.ETRS89;
    }

    /** A Spanish grid is nothing to a CRS for ED50 in Turkey, nor to one between ED50 and a German datum. */
    private static boolean isElsewhere(DatumShift shift, List<DatumShift> path, Endpoint source, Endpoint target) {
        if (!shift.isLinked() || shift.base().isAlways()) {
            return false;
        }
        Endpoint near = shift.reversed() ? target : source;
        Endpoint far = shift.reversed() ? source : target;
        boolean alone = shift.base().kind() == Link.Kind.OLD
                && path.stream().filter(DatumShift::isLinked).count() == 1;
        Region area = alone ? near.area() : near.areaWith(far);
        return shift.links().stream()
                .noneMatch(link -> Boxes.common(link.box().grownBy(2 * Overlay.MARGIN_METRES), area)
                        .isPresent());
    }

    /** The names of the datums that make the pair ours; none if it is not. */
    private Set<String> covered(Plan plan) {
        Set<String> titles = new LinkedHashSet<>();
        Stream.concat(plan.path().stream(), plan.heights().stream())
                .filter(DatumShift::isLinked)
                .map(DatumShift::base)
                .forEach(link -> titles.add(
                        link.kind() == Link.Kind.HEIGHT
                                ? link.target().title()
                                : link.source().title()));
        boolean fromText =
                plan.source().datum().isFromText() || plan.target().datum().isFromText();
        for (Endpoint end : List.of(plan.source(), plan.target())) {
            // With one old datum at both ends there is no shift, which GeoTools sees only if it is spelled alike.
            modernEnd(end.datum())
                    .map(DatumShift::base)
                    .filter(link -> plan.path().isEmpty() && (link.isAlways() || fromText))
                    .ifPresent(link -> titles.add(link.source().title()));
            catalogue.linksOf(end.surface()).stream()
                    .filter(link -> link.isAlways() && request.installation().isEnabled(link))
                    .forEach(link -> titles.add(link.target().title()));
        }
        return titles;
    }

    /** A change of projection or axes that GeoTools knows to be no more than that. */
    private boolean isPlainConversion(Endpoint source, Endpoint target) {
        GeodeticCRS from = source.datum().crs();
        GeodeticCRS to = target.datum().crs();
        return source.dimension() == 2
                && target.dimension() == 2
                && from != null
                && to != null
                && source.datum().code() == target.datum().code()
                && CRS.equalsIgnoreMetadata(from.getDatum(), to.getDatum())
                && !Twins.isMisread(sourceCrs)
                && !Twins.isMisread(targetCrs);
    }

    private Verdict decide(Plan plan, String reason) throws FactoryException {
        Endpoint source = plan.source();
        Endpoint target = plan.target();
        if (!plan.isSolid() && target.position() != null) {
            Optional<CoordinateOperationFactory> users = request.planner()
                    .userDefinitions()
                    .between(source.datum().crs(), target.datum().crs());
            if (users.isPresent()) {
                return other.leaveTo(users.get(), USER_DEFINED, plan);
            }
            if (mayBeUnnamedTwin(source, target) || mayBeUnnamedTwin(target, source)) {
                return other.leaveTo(request.stock().factory(), UNNAMED_TWIN, plan);
            }
            if (!plan.isLinked() && !plan.path().isEmpty()) {
                // With no link and no height to convert, a way of our own could only lose accuracy.
                return new Verdict.Ours(
                        reason, true, plan.withPositionBy(request.stock().factory()));
            }
        }
        return plan.isLinked() ? withUnlinkedShifts(plan, reason) : new Verdict.Ours(reason, true, plan);
    }

    private boolean mayBeUnnamedTwin(Endpoint unnamed, Endpoint covered) {
        GeodeticCRS crs = unnamed.datum().crs();
        return !unnamed.datum().isKnown()
                && crs != null
                && isLinked(covered.datum())
                && Recognition.couldBe(crs, covered.datum().code());
    }

    /** A few datums are tied to an old one, but not to its modern end. */
    private boolean areTiedInGeoTools(Plan plan) throws FactoryException {
        return plan.target().position() != null
                && request.realStockAnswer(
                                plan.source().datum().geographic(false),
                                plan.target().datum().geographic(false))
                        .isPresent();
    }

    /** The links must not make the pair worse than it is without them. */
    private Verdict withUnlinkedShifts(Plan plan, String reason) throws FactoryException {
        for (int k = 0; k < plan.path().size(); k++) {
            if (plan.path().get(k).isLinked()) {
                continue;
            }
            UnlinkedShift rest = UnlinkedShift.in(plan, k);
            if (!rest.isKnownToGeoTools() && (rest.inEpsg().best().isEmpty() || areTiedInGeoTools(plan))) {
                return other.leaveTo(request.stock().factory(), ONE_SIDED, plan);
            }
            Optional<Path> direct = plan.isSolid() ? Optional.empty() : rest.betterDirect(plan, k);
            if (direct.isPresent()) {
                String why = "EPSG's " + direct.get().title() + " is more accurate here than any way round.";
                boolean coded = !plan.source().datum().isFromText()
                        && !plan.target().datum().isFromText();
                return coded
                        ? other.leaveTo(request.stock().factory(), why, plan)
                        : new Verdict.Ours(why, false, plan.withPositionBy(direct.get()));
            }
        }
        return new Verdict.Ours(reason, true, plan);
    }
}
