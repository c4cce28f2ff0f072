package org.trigpoint.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.epsg.Hop;
import org.trigpoint.epsg.HopSteps;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.Stock;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.graph.Edge;
import org.trigpoint.graph.Route;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledLink;

/** A shift along links, as a transform of degrees east of Greenwich and north. */
public final class LinkedShift {
    public static final String SOURCE = "source_datum";
    public static final String TARGET = "target_datum";
    public static final String ONLY = "link";

    public static final String FADE = "fade";

    /**
     * Whichever links between two datums are at hand, or the one that is named. With a fade, in metres, it is that one's
     * grid with nothing beneath, for a layer of "Trigpoint places".
     */
    public static final ParameterDescriptorGroup METHOD = Provider.ownMethod(
            "Trigpoint link",
            Provider.code(SOURCE, true),
            Provider.code(TARGET, true),
            Provider.text(ONLY, false),
            Provider.code(FADE, false));

    private static final Definition.Ends ENDS = new Definition.Ends(2, true, 2, true);

    private final Installation installation;
    private final DatumShift shift;
    private final Paths paths;

    public LinkedShift(Installation installation, DatumShift shift) {
        this(installation, shift, new Paths(Catalogue.get(), installation::isAtHand));
    }

    private LinkedShift(Installation installation, DatumShift shift, Paths paths) {
        this.installation = installation;
        this.shift = shift;
        this.paths = paths;
    }

    /** The steps of a stored transform, with the grids that are here. An error if none of them is. */
    public static List<Step> read(
            int source, int target, @Nullable String only, @Nullable Integer fade, Installation installation)
            throws FactoryException {
        List<Link> listed = Catalogue.get().between(source, target).stream()
                .filter(link -> only == null
                        ? link.kind() != Link.Kind.NAMED
                        : link.name().equalsIgnoreCase(only))
                .toList();
        if (listed.isEmpty()) {
            throw new FactoryException("The catalogue has no such link from the datum " + source + " to " + target);
        }
        List<Link> atHand = listed.stream().filter(installation::isAtHand).toList();
        if (atHand.isEmpty()) {
            throw new FactoryException(installation.whyNot(listed.get(0)));
        }
        LinkedShift linked = new LinkedShift(installation, Paths.withoutSuperseded(DatumShift.along(atHand)));
        if (fade == null) {
            return List.of(linked.overlay().step());
        }
        if (only == null || !atHand.get(0).isGrid() || fade < 1 || fade > Overlay.MARGIN_METRES) {
            throw new FactoryException("A fade is of one named grid, and from 1 to 50,000 m wide");
        }
        return linked.bareSteps(fade);
    }

    /** One link's grid alone, which gives its weight to the layer that it is in. */
    MathTransform bare(double fadeMetres) throws FactoryException {
        ParameterValueGroup values = values(true);
        values.parameter(FADE).setValue((int) fadeMetres);
        return directed(values, bareSteps(fadeMetres));
    }

    private List<Step> bareSteps(double fadeMetres) throws FactoryException {
        try {
            return procedure(shift.base(), List.of()).bare(shift.base(), installation, fadeMetres);
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /** If it is alone, its stored form keeps to the one link, whatever others are installed. */
    public MathTransform transform(boolean alone) throws FactoryException {
        boolean byName = shift.links().size() == 1 && shift.base().isAlways();
        return directed(
                byName ? Provider.ownMethod(shift.base().name()).createValue() : values(alone),
                List.of(overlay().step()));
    }

    private ParameterValueGroup values(boolean alone) {
        ParameterValueGroup values = METHOD.createValue();
        values.parameter(SOURCE).setValue(shift.base().source().code());
        values.parameter(TARGET).setValue(shift.base().target().code());
        if (alone) {
            values.parameter(ONLY).setValue(shift.base().name());
        }
        return values;
    }

    private MathTransform directed(ParameterValueGroup values, List<Step> steps) throws FactoryException {
        MathTransform forward = TrigpointTransform.of(Definition.of(values, ENDS, installation), steps);
        return shift.reversed() ? ChainBuilder.inverse(forward) : forward;
    }

    /** From the links' source to their target. */
    private Overlay overlay() throws FactoryException {
        Overlay known = installation.overlays().get(shift.links());
        if (known != null && paths.isFresh()) {
            return known;
        }
        try {
            Overlay overlay =
                    shift.base().isAlways() ? installation.install(shift.base()).overlay() : whole();
            if (shift.links().size() > 1) {
                for (Link link : bottomFirst()) {
                    overlay = link.isAlways()
                            ? overlay
                            : procedure(link, List.of(overlay.step())).withinItsArea(link, installation);
                }
            }
            if (paths.isFresh()) {
                installation.overlays().put(shift.links(), overlay);
            }
            return overlay;
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    /**
     * Each grid as far as it has values, with a wide fade. Where there are several, each is then laid on again within
     * its own area, so that no grid's fade or overhang hides a neighbour's real values.
     */
    private Overlay whole() throws FactoryException, DamagedGridException {
        Overlay overlay = null;
        for (Link link : bottomFirst()) {
            List<Step> beneath = overlay == null ? beneath() : List.of(overlay.step());
            overlay = procedure(link, beneath).install(link, installation).overlay();
        }
        return Objects.requireNonNull(overlay);
    }

    private List<Link> bottomFirst() {
        List<Link> links = new ArrayList<>(shift.links());
        Collections.reverse(links);
        return links;
    }

    /** Other links that lead to the same end, and EPSG's operations for the rest. With neither there is no shift. */
    private List<Step> beneath() throws FactoryException {
        DatumShift forward = DatumShift.along(shift.links());
        Paths others = paths.beneath(forward);
        Region box = Boxes.around(shift.links().stream().map(Link::box).toList());
        List<Step> steps = new ArrayList<>();
        for (DatumShift part : others.positions(forward.from(), forward.to())) {
            if (part.isLinked()) {
                Step step =
                        new LinkedShift(installation, part, others).overlay().step();
                steps.add(part.reversed() ? step.reversed() : step);
            } else {
                ChainBuilder joined = new ChainBuilder();
                for (Edge edge : OneRoute.between(part.from(), part.to(), box, installation, false)
                        .orElse(Route.NONE)
                        .edges()) {
                    joined.addAll(edge instanceof Hop hop ? hop.stepsAsInGeoTools() : List.of());
                }
                steps.addAll(TransformSteps.of(joined.list()));
            }
        }
        return steps;
    }

    private static GridProcedure procedure(Link link, List<Step> beneath) throws FactoryException {
        List<List<Step>> projections = new ArrayList<>();
        for (String code : link.words(Link.Option.VIA)) {
            projections.add(TransformSteps.of(projection(Integer.parseInt(code))));
        }
        return projections.isEmpty()
                ? new GridProcedure(List.of(), List.of(), beneath)
                : new GridProcedure(projections.get(0), Step.reversed(projections.get(1)), beneath);
    }

    /** From degrees east of Greenwich and north to a CRS's ordinates, east first. */
    static List<MathTransform> projection(int crs) throws FactoryException {
        ChainBuilder steps = new ChainBuilder();
        steps.addAll(HopSteps.into(CRS.decode("EPSG:" + crs, true)));
        return steps.list();
    }

    /** In metres: the worst of its links', with the grids at hand. */
    public double accuracy() throws FactoryException {
        double worst = 0;
        for (Link link : shift.links()) {
            worst = Math.max(
                    worst,
                    link.isAlways() && !link.isVertical() ? installed(link).accuracy() : link.accuracy());
        }
        return worst;
    }

    private InstalledLink installed(Link link) throws FactoryException {
        try {
            return installation.install(link);
        } catch (DamagedGridException e) {
            throw new FactoryException(e.getMessage(), e);
        }
    }

    public void describe(Account account) throws FactoryException {
        Link base = shift.base();
        List<Link> grids =
                shift.links().stream().filter(link -> !link.isAlways()).toList();
        List<String> parts = new ArrayList<>();
        if (!grids.isEmpty()) {
            account.methods.addAll(
                    grids.size() > 2
                            ? List.of(grids.size() + " grids")
                            : grids.stream().map(Link::name).toList());
            grids.forEach(link -> account.noteGrid(link.grid(), installation));
            parts.add(grids.stream()
                    .map(link -> "the grid " + link.name() + " (" + link.area() + ")")
                    .collect(Collectors.joining(", over ")));
        }
        if (base.isAlways()) {
            InstalledLink installed = installed(base);
            parts.add(installed.description());
            account.noteArea(installed.area(), installed.region());
            base.grids().forEach(grid -> account.noteGrid(grid, installation));
            account.methods.add(base.name() + (installed.isFallback() ? " fallback" : ""));
        } else {
            account.noteArea(grids);
        }
        String ends = shift.reversed()
                ? base.target().title() + " to " + base.source().title()
                : base.source().title() + " to " + base.target().title();
        account.steps.add(ends + ": " + String.join(", over ", parts)
                + (base.isAlways() ? "." : "; outside, a fade to what lies beneath."));
        account.limitAccuracy(accuracy());
        base.option(Link.Option.WARNING).ifPresent(account.warnings::add);
        passedOver().ifPresent(warning -> {
            account.warnings.add(warning);
            installation.warnOnce(warning);
        });
    }

    /** GeoTools would have used a finer grid on its own class path, which we do not read. Whoever put it there is told. */
    private Optional<String> passedOver() {
        Link base = shift.base();
        List<Link> links =
                Catalogue.get().between(base.source().code(), base.target().code());
        for (Link link : links.subList(0, Math.max(0, links.indexOf(base)))) {
            boolean lacking = link.isGrid() && installation.isEnabled(link) && !installation.isAtHand(link);
            for (String file : lacking ? link.grid().fileNames() : List.<String>of()) {
                if (file.toLowerCase(Locale.ROOT).endsWith(".gsb") && Stock.findsGrid(file)) {
                    return Optional.of("GeoTools can find the grid " + file
                            + ", but it is in none of Trigpoint's grid folders, so " + base.name()
                            + " is used. To have it used within its area, put it in one.");
                }
            }
        }
        return Optional.empty();
    }
}
