package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.api.referencing.operation.CoordinateOperationFactory;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.epsg.Path;
import org.trigpoint.geotools.Axes;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.OverlayProvider;
import org.trigpoint.geotools.Stock;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.national.Procedure;
import org.trigpoint.national.Procedures;

/** Builds a plan's operation: from the source CRS, datum by datum, with heights converted at one of them, to the target. */
final class OperationBuilder {
    private final Catalogue catalogue = Catalogue.get();
    private final Plan plan;
    private final Request request;
    private final Endpoint source;
    private final Endpoint target;
    private final List<DatumShift> path;
    private final Account account = new Account();

    /** The index of the datum on which heights are converted. */
    private final int heightsAt;

    /** Whether the position so far has come by a link that fades to the pair's answer with no grid. */
    private boolean fades;

    /** Whether a step has used the source's height. */
    private boolean usesHeight;

    OperationBuilder(Plan plan) {
        this.plan = plan;
        this.request = plan.request();
        this.source = plan.source();
        this.target = plan.target();
        this.path = plan.path();
        this.heightsAt = heightsAt();
    }

    /** Complete once {@link #build} has returned. */
    Account account() {
        return account;
    }

    /** A modern frame, best one that a model is on, and of those the nearest to an end with ellipsoidal heights. */
    private int heightsAt() {
        Set<Integer> frames = plan.heights().stream()
                .flatMap(shift -> shift.links().stream())
                .map(link -> catalogue.frameOf(link.source().code()))
                .collect(Collectors.toSet());
        return IntStream.rangeClosed(0, path.size())
                .boxed()
                .min(Comparator.<Integer, Boolean>comparing(
                                k -> !plan.datumAt(k).isKnown())
                        .thenComparing(k -> catalogue.isOld(plan.datumAt(k).code()))
                        .thenComparing(k -> !frames.contains(
                                catalogue.frameOf(plan.datumAt(k).code())))
                        .thenComparing(k -> request.hasEpochFor(plan.datumAt(k)))
                        .thenComparing(k -> target.isEllipsoidal() ? -k : k))
                .orElseThrow();
    }

    CoordinateOperation build() throws FactoryException {
        for (Endpoint end : List.of(source, target)) {
            account.noteRecognition(end);
        }
        List<MathTransform> body = plan.byGeoTools() == null ? byOurselves() : byGeoTools(plan.byGeoTools());
        // With an ellipsoidal height at one end, GeoTools' answer for the pair is not its answer for the two positions.
        boolean inOnePiece = plan.isSolid()
                || (source.dimension() != target.dimension()
                        && !(source.crs() instanceof CompoundCRS || target.crs() instanceof CompoundCRS));
        if (fades && !inOnePiece) {
            body = overNoGrid(body, source.horizontal(), target.horizontal());
        }
        List<MathTransform> whole = withHeightAxes(body);
        if (fades && inOnePiece && target.position() != null) {
            whole = overNoGrid(whole, source.crs(), target.crs());
        }
        ChainBuilder steps = new ChainBuilder();
        steps.addAll(whole);
        MathTransform transform = steps.build(source.dimension(), target.dimension(), request.installation());
        String name = source.crs().getName().getCode() + " to "
                + target.crs().getName().getCode()
                + (account.methods.isEmpty() ? "" : " (" + String.join(", ", account.methods) + ")");
        return Operations.create(account.properties(name), source.crs(), target.crs(), transform);
    }

    /** Steps that touch only z stand at the very ends, so as not to split a run of tiles. */
    private List<MathTransform> withHeightAxes(List<MathTransform> body) {
        boolean drops = source.isEllipsoidal() && !target.hasHeight();
        boolean needed = plan.keepsHeight() || usesHeight || source.isGeocentric();
        List<MathTransform> steps = new ArrayList<>();
        addIf(needed, Axes.heightScale(source.metresUp()), steps);
        addIf(drops && !needed, Axes.withoutHeight(), steps);
        steps.addAll(body);
        addIf(drops && needed, Axes.withoutHeight(), steps);
        addIf(addsHeight() && !target.isGeocentric() && !endsSolid(), Axes.withZeroHeight(), steps);
        addIf(plan.keepsHeight() || endsSolid(), Axes.heightScale(1 / target.metresUp()), steps);
        addIf(target.position() == null, Axes.heightAlone(), steps);
        if (!plan.keepsHeight() && source.dimension() != target.dimension()) {
            account.steps.add(source.dimension() == 3 ? "The height is dropped." : missingHeight());
        }
        return steps;
    }

    private boolean addsHeight() {
        return target.isEllipsoidal() && !source.hasHeight();
    }

    /** Whether the height that the source lacks is 0 before the last shift, as GeoTools would have it. */
    private boolean endsSolid() {
        return addsHeight()
                && !fades
                && plan.byEpsg() == null
                && !path.isEmpty()
                && !path.get(path.size() - 1).isLinked();
    }

    private String missingHeight() {
        return target.isEllipsoidal()
                ? "The source has no height, so the ellipsoidal height is taken as 0."
                : "The source has no height, so the height is NaN.";
    }

    private static void addIf(boolean wanted, MathTransform step, List<MathTransform> steps) {
        if (wanted) {
            steps.add(step);
        }
    }

    /** The position is what the two horizontal CRSs get by themselves. */
    private List<MathTransform> byGeoTools(CoordinateOperationFactory factory) throws FactoryException {
        CoordinateOperation operation = factory.equals(request.stock().factory())
                ? request.operation(source.horizontal(), target.horizontal())
                : Stock.alone(() -> factory.createOperation(source.horizontal(), target.horizontal()));
        account.steps.add("The position is transformed by GeoTools.");
        account.noteGeoTools(operation);
        noteSameSurface();
        return List.of(operation.getMathTransform());
    }

    private List<MathTransform> byOurselves() throws FactoryException {
        List<MathTransform> steps = new ArrayList<>(source.toLongitudeLatitude());
        noteFrame(
                source.datum(),
                path.isEmpty() ? target.datum().code() : path.get(0).from());
        for (int k = 0; k <= path.size(); k++) {
            addHeightsAt(k, steps);
            if (k < path.size()) {
                addShift(k, steps);
            }
        }
        if (target.position() != null) {
            noteFrame(
                    target.datum(),
                    path.isEmpty()
                            ? source.datum().code()
                            : path.get(path.size() - 1).to());
            addIf(addsHeight() && target.isGeocentric() && !endsSolid(), Axes.withZeroHeight(), steps);
            steps.addAll(target.fromLongitudeLatitude());
        }
        if (path.isEmpty() && catalogue.isOld(source.datum().code())) {
            account.steps.add("Both CRSs are on one datum, so the position is not shifted.");
        }
        noteSameSurface();
        return steps;
    }

    /** Says so if an end's datum only counts as the one next to it on the way, or as a height model's. */
    private void noteFrame(DatumEnd datum, int next) {
        Stream<Integer> modelFrames = plan.heights().stream()
                .map(DatumShift::base)
                .filter(link -> path.isEmpty() && link.kind() == Link.Kind.HEIGHT)
                .map(link -> link.source().code());
        int taken = Stream.concat(Stream.of(next), modelFrames)
                .filter(other -> other != datum.code() && catalogue.frameOf(other) == catalogue.frameOf(datum.code()))
                .findFirst()
                .orElse(datum.code());
        double accuracy = Stream.of(datum.code(), taken)
                .flatMap(code -> catalogue.frame(code).stream())
                .mapToDouble(Frame::accuracy)
                .max()
                .orElse(0);
        String sentence = DatumEnd.of(taken).title() + " is taken for " + datum.title() + ".";
        String reverse = datum.title() + " is taken for " + DatumEnd.of(taken).title() + ".";
        if (taken != datum.code()
                && accuracy > 0
                && !account.steps.contains(sentence)
                && !account.steps.contains(reverse)) {
            account.limitAccuracy(accuracy);
            account.steps.add(sentence);
        }
    }

    private void noteSameSurface() {
        if (!plan.keepsHeight() || !plan.heights().isEmpty() || source.isEllipsoidal()) {
            return;
        }
        account.steps.add("Both heights count from the same surface, so no model is needed.");
        if (source.surface() != target.surface()) {
            Stream.of(source, target)
                    .flatMap(end -> catalogue.between(DatumShift.ELLIPSOID, end.surface()).stream())
                    .forEach(link -> account.limitAccuracy(link.accuracy()));
        }
    }

    private void addShift(int k, List<MathTransform> steps) throws FactoryException {
        DatumShift shift = path.get(k);
        UnlinkedShift unlinked = UnlinkedShift.in(plan, k);
        Path byEpsg = plan.byEpsg();
        if (byEpsg != null) {
            steps.addAll(unlinked.along(byEpsg, false, account));
            account.limitArea(byEpsg);
            return;
        }
        if (!shift.isLinked()) {
            boolean zero = endsSolid() && k == path.size() - 1;
            boolean solid = zero || isEllipsoidalAcross(k) || (k == 0 && source.isEllipsoidal() && !target.hasHeight());
            usesHeight |= solid && !zero;
            addIf(zero, Axes.withZeroHeight(), steps);
            steps.addAll(unlinked.steps(solid, account));
            return;
        }
        Optional<CoordinateOperationFactory> users = request.usersBetween(plan.datumAt(k), plan.datumAt(k + 1));
        if (users.isPresent()) {
            steps.addAll(unlinked.usersOwn(users.get(), account));
            return;
        }
        LinkedShift linked = new LinkedShift(request, shift);
        steps.add(linked.transform(false));
        linked.describe(account);
        fades |= linked.fadesToNoGrid();
    }

    /** Whether z is an ellipsoidal height, and is wanted, while the shift with this index runs. */
    private boolean isEllipsoidalAcross(int k) {
        return plan.keepsHeight() && (k < heightsAt ? source : target).isEllipsoidal();
    }

    /** What happens to z on the datum with this index. For a link, that is on the side of its target. */
    private void addHeightsAt(int k, List<MathTransform> steps) throws FactoryException {
        if (!source.hasHeight()) {
            return;
        }
        Optional<Link> arrived = linkAt(k - 1, false);
        Optional<Link> leaving = linkAt(k, true);
        List<DatumShift> heights = k == heightsAt ? plan.heights() : List.of();
        int upToEllipsoid = heights.stream().map(DatumShift::to).toList().indexOf(DatumShift.ELLIPSOID) + 1;
        boolean ellipsoidal = upToEllipsoid > 0
                || (k <= heightsAt && plan.keepsHeight() && source.isEllipsoidal())
                || isEllipsoidalAcross(k)
                || (source.isEllipsoidal() && path.subList(0, k).stream().noneMatch(DatumShift::isLinked));
        if (arrived.isPresent() && isEllipsoidalAcross(k - 1)) {
            steps.add(ChainBuilder.inverse(ellipsoidOf(arrived.get(), false)));
        }
        addModels(heights.subList(0, upToEllipsoid), k, steps);
        addHeightEffect(arrived, ellipsoidal, false, steps);
        addHeightEffect(leaving, ellipsoidal, true, steps);
        addModels(heights.subList(upToEllipsoid, heights.size()), k, steps);
        if (leaving.isPresent() && isEllipsoidalAcross(k)) {
            steps.add(ellipsoidOf(leaving.get(), true));
        }
    }

    private Optional<Link> linkAt(int k, boolean reversed) {
        return k >= 0
                        && k < path.size()
                        && path.get(k).isLinked()
                        && path.get(k).reversed() == reversed
                ? Optional.of(path.get(k).base())
                : Optional.empty();
    }

    private MathTransform ellipsoidOf(Link link, boolean towards) throws FactoryException {
        String own = "the " + link.source().title() + " ellipsoid";
        String modern = "the " + link.target().title() + " ellipsoid";
        account.steps.add("Height from " + (towards ? modern + " to " + own : own + " to " + modern)
                + ": by the Helmert transformation, unless the grid has a shift for it.");
        return new HeightShifts(request, link.target().code()).toEllipsoidOf(link);
    }

    private void addModels(List<DatumShift> heights, int k, List<MathTransform> steps) throws FactoryException {
        HeightShifts shifts = new HeightShifts(request, plan.datumAt(k).code());
        for (DatumShift shift : heights) {
            shifts.describe(shift, source.areaWith(target), account);
            steps.add(shifts.along(shift, false));
        }
    }

    private void addHeightEffect(Optional<Link> link, boolean ellipsoidal, boolean reversed, List<MathTransform> steps)
            throws FactoryException {
        Optional<Procedure.HeightEffect> effect = link.filter(Link::isAlways)
                .flatMap(known -> Procedures.of(known).heightEffect(known, request.installation()));
        if (effect.isEmpty()) {
            return;
        }
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup values = factory.getDefaultParameters(effect.get().method());
        values.parameter(Procedure.HeightEffect.DATUM_HEIGHT)
                .setValue(ellipsoidal ? 0 : effect.get().typicalGeoidHeight());
        MathTransform step = factory.createParameterizedTransform(values);
        steps.add(reversed ? ChainBuilder.inverse(step) : step);
        account.steps.add(effect.get().description());
        usesHeight = true;
    }

    /** The steps, fading outside their grids to what the pair gets without those. */
    private List<MathTransform> overNoGrid(
            List<MathTransform> steps, CoordinateReferenceSystem from, CoordinateReferenceSystem to)
            throws FactoryException {
        CoordinateOperation noGrid;
        try {
            noGrid = request.withoutGrids().operation(from, to);
        } catch (OperationNotFoundException e) {
            return steps;
        }
        boolean ours = TrigpointTransform.bare(noGrid.getMathTransform()) instanceof TrigpointTransform;
        // GeoTools' own grids apply no shift outside their edge, and its WKT for a compound CRS does not parse back.
        if (Operations.usesGeoToolsGrid(noGrid)
                || (!ours && (from instanceof CompoundCRS || to instanceof CompoundCRS))) {
            return steps;
        }
        ChainBuilder top = new ChainBuilder();
        top.addAll(steps);
        MathTransform beneath = noGrid.getMathTransform();
        return List.of(OverlayProvider.create(
                top.build(beneath.getSourceDimensions(), beneath.getTargetDimensions(), request.installation()),
                beneath,
                request.installation()));
    }
}
