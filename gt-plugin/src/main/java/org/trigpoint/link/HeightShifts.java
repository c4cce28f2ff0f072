package org.trigpoint.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.OperationNotFoundException;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Frame;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.graph.Areas;
import org.trigpoint.graph.Route;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.method.HelmertShifts;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.HeightOnly;
import org.trigpoint.national.HeightShift;
import org.trigpoint.national.Installation;
import org.trigpoint.national.Procedures;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;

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
    private static final String NOWHERE = "nowhere";
    private static final String OR = " or ";
    private static final String ELLIPSOID = " ellipsoid";
    private static final Pattern CODES = Pattern.compile("(\\d{1,9}) to (\\d{1,9})");

    private final Catalogue catalogue = Catalogue.get();
    private final Installation installation;
    private final int frame;

    public HeightShifts(Installation installation, int frame) {
        this.installation = installation;
        this.frame = frame;
    }

    /** The step of a stored transform. */
    public static Step read(String surface, int frame, Installation installation) throws FactoryException {
        return new HeightShifts(installation, frame).step(surface);
    }

    private Paths paths() {
        return new Paths(catalogue, installation::isAtHand);
    }

    /** Makes every height NaN, for the places where no offset holds. */
    public MathTransform nowhere() throws FactoryException {
        return transform(NOWHERE, step(NOWHERE), false);
    }

    private Step step(String surface) throws FactoryException {
        if (surface.equals(NOWHERE)) {
            Formula lose = (p, i) -> p[i + 2] = Double.NaN;
            return Step.exact(Mapping.of(lose, lose));
        }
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
    public MathTransform along(DatumShift shift, boolean alone) throws FactoryException {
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

    /** To the height above another datum's ellipsoid. */
    public MathTransform aboveEllipsoidOf(int datum) throws FactoryException {
        Optional<Link> always = catalogue.linksOf(datum).stream()
                .filter(link -> link.isAlways()
                        && link.kind() == Link.Kind.OLD
                        && link.source().code() == datum)
                .findFirst();
        String surface = always.map(link -> link.source().title()).orElse(String.valueOf(datum)) + ELLIPSOID;
        return transform(surface, step(surface), always.isPresent());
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
    public static List<Link> ranked(List<Link> links, int frame) {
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

    /** Of several models, each is opened when a point first needs it. */
    private Step models(List<Link> links) throws FactoryException {
        List<Link> inUse = inUse(links).stream()
                .filter(link -> installation.isEnabled(link.grid())
                        && installation.store().has(link.grid()))
                .toList();
        if (inUse.isEmpty()) {
            throw new OperationNotFoundException("Heights need a model that is not installed. "
                    + links.stream().limit(2).map(installation::whyNot).collect(Collectors.joining(" ")));
        }
        List<HeightShift.Model> models = new ArrayList<>();
        for (Link link : inUse) {
            List<Step> toAxes = toAxesOf(link);
            try {
                models.add(
                        inUse.size() == 1 || link.isAlways()
                                ? HeightShift.Model.of(link, installation, toAxes)
                                : HeightShift.Model.whenNeeded(link, installation, toAxes));
            } catch (DamagedGridException e) {
                throw new FactoryException(e.getMessage(), e);
            }
        }
        return HeightShift.of(models, links, installation);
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
                            paths().toModernEnd(frame, DatumShift.UNKNOWN).stream()
                                    .toList(),
                            false)
                    : List.of();
        }
        int datum = Recognition.of((SingleCRS) Epsg.crs(via.get()))
                .recognised()
                .orElseThrow()
                .greenwichCode();
        List<Step> steps = new ArrayList<>(moved(paths().positions(frame, datum), false));
        steps.addAll(TransformSteps.of(LinkedShift.projection(via.get())));
        return steps;
    }

    /** Steps that take a point and its ellipsoidal height from this frame to another datum. */
    private List<Step> toEllipsoidOf(int datum) throws FactoryException {
        return moved(paths().positions(frame, datum), true);
    }

    private List<Step> moved(List<DatumShift> path, boolean solid) throws FactoryException {
        List<Step> steps = new ArrayList<>();
        for (DatumShift shift : path) {
            if (!shift.isLinked()) {
                steps.addAll(unlinked(shift.from(), shift.to(), solid, null));
                continue;
            }
            // A link moves the position alone. The height changes on the side of its target.
            List<Step> backwards = new ArrayList<>(solid ? List.of(heightAcross(shift)) : List.of());
            MathTransform position = new LinkedShift(installation, shift).transform(false);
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
                            unlinked(base.target().code(), base.source().code(), true, base.box())));
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /**
     * None if it leaves the Earth's centre and axes alone.
     *
     * @param box where it is wanted; null for wherever the first datum holds
     */
    private List<Step> unlinked(int from, int to, boolean solid, @Nullable Region box) throws FactoryException {
        CoordinateReferenceSystem source = geographic(from);
        Region area = box != null ? box : Areas.of(source.getDomainOfValidity()).orElse(Areas.WORLD);
        Optional<Route> route = OneRoute.between(from, to, area, installation, false);
        List<Step> steps = TransformSteps.of(
                route.isPresent()
                        ? route.get().steps(solid, OptionalDouble.empty())
                        : List.of(HelmertShifts.positionVector(new double[7], source, geographic(to), solid)));
        return HeightOnly.isNull(steps, area) ? List.of() : steps;
    }

    private static CoordinateReferenceSystem geographic(int datum) throws FactoryException {
        return Epsg.crs(KnownDatum.of(datum)
                .map(KnownDatum::crsCode)
                .orElse(OptionalInt.empty())
                .orElseThrow(() -> new OperationNotFoundException("The datum EPSG:" + datum + " has no known CRS")));
    }

    public void describe(DatumShift shift, Region area, Account account) {
        List<Link> links = inUse(shift.links());
        Link first = links.stream()
                .filter(link -> Boxes.common(link.box(), area).isPresent())
                .findFirst()
                .orElse(links.isEmpty() ? shift.base() : links.get(0));
        String names = links.stream().map(Link::name).collect(Collectors.joining(OR));
        account.methods.add(names);
        account.limitHeightAccuracy(first.accuracy());
        first.option(Link.Option.WARNING).ifPresent(account.warnings::add);
        account.noteArea(links.isEmpty() ? shift.links() : links);
        links.forEach(link -> account.noteGrid(link.grid(), installation));
        String from = first.kind() == Link.Kind.HEIGHT
                ? "the "
                        + KnownDatum.titleOf(
                                catalogue.frameOf(frame) == Frame.ETRS89 && first.isAlways() ? Frame.ETRS89 : frame)
                        + ELLIPSOID
                : first.source().title();
        String to = first.target().title();
        account.steps.add("Height from " + (shift.reversed() ? to + " to " + from : from + " to " + to) + ": " + names
                + "; NaN outside it.");
    }
}
