package org.trigpoint.planning;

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
import org.geotools.referencing.ReferencingFactoryFinder;
import org.jspecify.annotations.Nullable;
import org.trigpoint.catalogue.Boxes;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.DatumShift;
import org.trigpoint.catalogue.Link;
import org.trigpoint.catalogue.Paths;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geotools.ChainBuilder;
import org.trigpoint.geotools.Definition;
import org.trigpoint.geotools.Provider;
import org.trigpoint.geotools.TransformSteps;
import org.trigpoint.geotools.TrigpointTransform;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.national.GridProcedure;
import org.trigpoint.national.Installation;
import org.trigpoint.national.InstalledLink;

/** A shift along links, as a transform of degrees east of Greenwich and north. */
public final class LinkedShift {
    public static final String SOURCE = "source_datum";
    public static final String TARGET = "target_datum";
    public static final String ONLY = "link";

    /** Whichever links between two datums are at hand, or the one that is named. */
    public static final ParameterDescriptorGroup METHOD = Provider.ownMethod(
            "Trigpoint link", Provider.code(SOURCE, true), Provider.code(TARGET, true), Provider.text(ONLY, false));

    private static final Definition.Ends ENDS = new Definition.Ends(2, true, 2, true);

    private final Request request;
    private final Installation installation;
    private final DatumShift shift;
    private final Paths paths;

    LinkedShift(Request request, DatumShift shift) {
        this(request, shift, request.paths());
    }

    private LinkedShift(Request request, DatumShift shift, Paths paths) {
        this.request = request;
        this.installation = request.installation();
        this.shift = shift;
        this.paths = paths;
    }

    /** The step of a stored transform, with the grids that are here. An error if none of them is. */
    public static Step read(int source, int target, @Nullable String only, Installation installation)
            throws FactoryException {
        Request request = new Planner(null).request(installation);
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
        return new LinkedShift(request, Paths.withoutSuperseded(DatumShift.along(atHand)))
                .overlay()
                .step();
    }

    /** Whether outside its grids it is to be what the whole pair would get without them. */
    boolean fadesToNoGrid() {
        return !shift.base().isAlways();
    }

    /** @param alone whether a stored form is to keep to the one link, whatever others are installed */
    MathTransform transform(boolean alone) throws FactoryException {
        Link base = shift.base();
        ParameterValueGroup values;
        if (shift.links().size() == 1 && base.isAlways()) {
            values = Provider.ownMethod(base.name()).createValue();
        } else {
            values = METHOD.createValue();
            values.parameter(SOURCE).setValue(base.source().code());
            values.parameter(TARGET).setValue(base.target().code());
            if (alone) {
                values.parameter(ONLY).setValue(base.name());
            }
        }
        MathTransform forward = TrigpointTransform.of(
                Definition.of(values, ENDS, installation), List.of(overlay().step()));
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
                Step step = new LinkedShift(request, part, others).overlay().step();
                steps.add(part.reversed() ? step.reversed() : step);
            } else {
                ChainBuilder joined = new ChainBuilder();
                joined.addAll(UnlinkedShift.beneath(request, part, box));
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
        steps.addAll(Endpoint.of(CRS.decode("EPSG:" + crs, true)).orElseThrow().fromLongitudeLatitude());
        return steps.list();
    }

    /** In metres: the worst of its links', with the grids at hand. */
    double accuracy() throws FactoryException {
        double worst = 0;
        for (Link link : shift.links()) {
            worst = Math.max(worst, link.isAlways() ? installed(link).accuracy() : link.accuracy());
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

    void describe(Account account) throws FactoryException {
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
            account.limitArea(installed.area(), installed.region());
            base.grids().forEach(grid -> account.noteGrid(grid, installation));
            account.methods.add(base.name() + (installed.isFallback() ? " fallback" : ""));
        } else {
            account.limitArea(grids);
        }
        String ends = shift.reversed()
                ? base.target().title() + " to " + base.source().title()
                : base.source().title() + " to " + base.target().title();
        account.steps.add(ends + ": " + String.join(", over ", parts)
                + (base.isAlways() ? "." : "; outside, a fade to what the pair gets with no grid."));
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
        return Catalogue.get().between(base.source().code(), base.target().code()).stream()
                .takeWhile(link -> !link.equals(base))
                .filter(link -> link.isGrid() && installation.isEnabled(link) && !installation.isAtHand(link))
                .flatMap(link -> link.grid().fileNames().stream())
                .filter(file -> file.toLowerCase(Locale.ROOT).endsWith(".gsb"))
                .filter(file -> ReferencingFactoryFinder.getGridShiftLocators(null).stream()
                        .anyMatch(locator -> locator.locateGrid(file) != null))
                .findFirst()
                .map(file ->
                        "GeoTools can find the grid " + file + ", but it is in none of Trigpoint's grid folders, so "
                                + base.name() + " is used. To have it used within its area, put it in one.");
    }
}
