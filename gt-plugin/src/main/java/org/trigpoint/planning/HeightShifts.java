package org.trigpoint.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.chain.Step;
import org.trigpoint.epsg.Areas;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridSet;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.HeightOnly;
import org.trigpoint.national.HeightShift;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Procedures;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;

/**
 * Steps that change z alone, at a point's longitude and latitude on some frame. Each goes from the height above that
 * frame's ellipsoid to the one above a surface or, for an offset, from one vertical datum to another.
 *
 * <p>In WKT a surface is links' names with " or " between them, or two datums' codes such as "0 to 5103" for all the
 * links at hand between those, where 0 is the ellipsoid. Another datum's ellipsoid is its name or code, then "ellipsoid".
 */
public final class HeightShifts {
    public static final String SURFACE = "surface";
    public static final String FRAME = "frame";
    public static final ParameterDescriptorGroup METHOD =
            Provider.ownMethod("Trigpoint height", Provider.text(SURFACE), Provider.code(FRAME, false));

    private static final Definition.Ends ENDS = new Definition.Ends(3, true, 3, true);
    private static final String OR = " or ";
    private static final String ELLIPSOID = " ellipsoid";
    private static final Pattern CODES = Pattern.compile("(\\d{1,9}) to (\\d{1,9})");

    private final Catalogue catalogue = Catalogue.get();
    private final Request request;
    private final Installation installation;
    private final int frame;

    HeightShifts(Request request, int frame) {
        this.request =
                new Request(request.planner().lenient(), request.installation(), request.epoch(), request.withGrids());
        this.installation = request.installation();
        this.frame = frame;
    }

    /** The step of a stored transform. */
    public static Step read(String surface, int frame, Installation installation) throws FactoryException {
        return new HeightShifts(new Planner(null).request(installation), frame).step(surface);
    }

    private Step step(String surface) throws FactoryException {
        if (surface.endsWith(ELLIPSOID)) {
            String name = surface.substring(0, surface.length() - ELLIPSOID.length());
            Optional<Integer> datum = EpsgCodes.parse(name).or(() -> catalogue.links().stream()
                    .map(Link::source)
                    .filter(source -> source.title().equals(name))
                    .map(Link.Datum::code)
                    .findFirst());
            if (datum.flatMap(KnownDatum::of).isPresent()) {
                return Step.exact(new HeightOnly(toEllipsoidOf(datum.get())));
            }
        }
        Matcher codes = CODES.matcher(surface);
        List<Link> links = codes.matches()
                ? catalogue.between(Integer.parseInt(codes.group(1)), Integer.parseInt(codes.group(2)))
                : Stream.of(surface.split(OR, -1))
                        .flatMap(name -> catalogue.named(name).stream())
                        .toList();
        if (links.isEmpty() || !links.stream().allMatch(Link::isVertical)) {
            throw new FactoryException("There is no height surface named \"" + surface + '"');
        }
        return models(links);
    }

    /** Along a shift between vertical datums. */
    MathTransform along(DatumShift shift, boolean alone) throws FactoryException {
        DatumShift forward = DatumShift.along(shift.links());
        boolean byName = alone || shift.base().isAlways();
        MathTransform step = transform(
                byName
                        ? shift.links().stream().map(Link::name).collect(Collectors.joining(OR))
                        : forward.from() + " to " + forward.to(),
                models(shift.links()),
                shift.base().isAlways());
        return shift.reversed() ? ChainBuilder.inverse(step) : step;
    }

    /** To the height above the ellipsoid of a link's source, at a point on its target. */
    MathTransform toEllipsoidOf(Link link) throws FactoryException {
        String surface = (link.isAlways()
                        ? link.source().title()
                        : String.valueOf(link.source().code()))
                + ELLIPSOID;
        return transform(surface, step(surface), link.isAlways());
    }

    /** A model that runs always is on ETRS89, and one of its realisations makes no difference to it. */
    private MathTransform transform(String surface, Step step, boolean always) {
        ParameterValueGroup values = METHOD.createValue();
        values.parameter(SURFACE).setValue(surface);
        if ((always ? catalogue.frameOf(frame) : frame) != Frame.ETRS89) {
            values.parameter(FRAME).setValue(frame);
        }
        return TrigpointTransform.of(Definition.of(values, ENDS, installation), List.of(step));
    }

    private List<Link> inUse(List<Link> links) {
        return ranked(links.stream().filter(installation::isAtHand).toList(), frame);
    }

    /** In the order in which a point tries them: those on the frame first, and then the newest. */
    static List<Link> ranked(List<Link> links, int frame) {
        Catalogue catalogue = Catalogue.get();
        List<Link> ranked = links.stream()
                .sorted(Comparator.<Link, Boolean>comparing(
                                link -> link.source().code() != frame)
                        .thenComparing(link -> catalogue.frameOf(link.source().code()) != catalogue.frameOf(frame)))
                .toList();
        return ranked.isEmpty()
                ? ranked
                : Paths.withoutSuperseded(DatumShift.along(ranked)).links();
    }

    private Step models(List<Link> links) throws FactoryException {
        try {
            List<HeightShift.Model> models = new ArrayList<>();
            for (Link link : inUse(links)) {
                Optional<GridSet> grid = installation.find(link.grid());
                if (grid.isPresent()) {
                    models.add(HeightShift.Model.of(link, grid.get(), toAxesOf(link)));
                }
            }
            if (models.isEmpty()) {
                throw new OperationNotFoundException("Heights need a model that is not installed. "
                        + links.stream()
                                .limit(2)
                                .map(link -> installation.whyNot(link))
                                .collect(Collectors.joining(" ")));
            }
            return HeightShift.of(models, links, installation);
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** From this frame to where a model's grid is laid out. A metre between two modern frames is nothing to an offset. */
    private List<Step> toAxesOf(Link link) throws FactoryException {
        if (link.kind() == Link.Kind.HEIGHT) {
            return toEllipsoidOf(link.source().code());
        }
        Optional<Integer> via = link.option(Link.Option.VIA).map(Integer::valueOf);
        if (via.isEmpty()) {
            return catalogue.isOld(frame)
                    ? moved(
                            request.paths().toModernEnd(frame, DatumShift.UNKNOWN).stream()
                                    .toList(),
                            false)
                    : List.of();
        }
        int datum = Endpoint.of(Epsg.crs(via.get())).orElseThrow().datum().code();
        List<Step> steps = new ArrayList<>(moved(request.paths().positions(frame, datum), false));
        steps.addAll(TransformSteps.of(LinkedShift.projection(via.get())));
        return steps;
    }

    /** Steps that take a point and its ellipsoidal height from this frame to another datum. */
    private List<Step> toEllipsoidOf(int datum) throws FactoryException {
        return moved(request.paths().positions(frame, datum), true);
    }

    private List<Step> moved(List<DatumShift> path, boolean solid) throws FactoryException {
        List<Step> steps = new ArrayList<>();
        for (DatumShift shift : path) {
            if (!shift.isLinked()) {
                steps.addAll(unlinked(shift.from(), shift.to(), solid));
                continue;
            }
            // A link moves the position alone. The height changes on the side of its target.
            List<Step> backwards = new ArrayList<>(solid ? List.of(heightAcross(shift)) : List.of());
            MathTransform position = new LinkedShift(request, shift).transform(false);
            backwards.addAll(TransformSteps.of(List.of(shift.reversed() ? position : ChainBuilder.inverse(position))));
            steps.addAll(shift.reversed() ? backwards : Step.reversed(backwards));
        }
        return steps;
    }

    /** From the ellipsoid of a shift's links' target to that of their source. No agency of ours defines one otherwise. */
    private Step heightAcross(DatumShift shift) throws FactoryException {
        Link base = shift.base();
        if (base.isAlways()) {
            return Step.exact(HeightOnly.by(
                    Procedures.similarity(base, Procedures.of(base).helmert(base))
                            .inverse()));
        }
        try {
            Optional<Mapping> byGrid = GridProcedure.heightShift(shift.links(), installation);
            return byGrid.isPresent()
                    ? Step.exact(byGrid.get()).reversed()
                    : Step.exact(new HeightOnly(
                            unlinked(base.target().code(), base.source().code(), true)));
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** Taken apart, so that our own geocentric conversion serves. None if it leaves the Earth's centre and axes alone. */
    private List<Step> unlinked(int from, int to, boolean solid) throws FactoryException {
        List<MathTransform> leaves = new ArrayList<>();
        Region area = Areas.of(DatumEnd.of(from).geographic(false).getDomainOfValidity())
                .orElse(Areas.WORLD);
        Account account = new Account();
        new UnlinkedShift(request, DatumEnd.of(from), DatumEnd.of(to), area)
                .steps(solid, account)
                .forEach(step -> leaves.addAll(solid ? TransformSteps.leaves(step) : List.of(step)));
        List<Step> steps = TransformSteps.of(leaves);
        return HeightOnly.isNull(steps, area) ? List.of() : steps;
    }

    void describe(DatumShift shift, Region area, Account account) {
        List<Link> links = inUse(shift.links());
        Link first = links.stream()
                .filter(link -> Boxes.common(link.box(), area).isPresent())
                .findFirst()
                .orElse(links.isEmpty() ? shift.base() : links.get(0));
        String names = links.stream().map(Link::name).collect(Collectors.joining(OR));
        account.methods.add(names);
        account.limitAccuracy(first.accuracy());
        first.option(Link.Option.WARNING).ifPresent(account.warnings::add);
        account.limitArea(links.isEmpty() ? shift.links() : links);
        links.forEach(link -> account.noteGrid(link.grid(), installation));
        String from = first.kind() == Link.Kind.HEIGHT
                ? "the "
                        + DatumEnd.of(
                                        catalogue.frameOf(frame) == Frame.ETRS89 && first.isAlways()
                                                ? Frame.ETRS89
                                                : frame)
                                .title()
                        + ELLIPSOID
                : first.source().title();
        String to = first.target().title();
        account.steps.add("Height from " + (shift.reversed() ? to + " to " + from : from + " to " + to) + ": " + names
                + "; NaN outside it.");
    }
}
