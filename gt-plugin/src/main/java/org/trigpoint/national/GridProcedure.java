package org.trigpoint.national;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Overlay;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.BoundedMapping;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.Surface;

/**
 * Any link that is one grid, of whichever kind, laid over other steps.
 *
 * @param entry from the source's longitude and latitude to the grid's own axes
 * @param exit from where the grid leads to the target's longitude and latitude
 */
public record GridProcedure(List<Step> entry, List<Step> exit, List<Step> beneath) implements Procedure {
    /** One grid differs from the next by decimetres, and its neighbours should not feel it. */
    public static final double NARROW_MARGIN_METRES = 2000;

    static GridProcedure withItsOwnFallback(Link link) {
        Mapping fallback = Procedures.similarity(link, fallbackOf(link)).onSourceEllipsoid();
        return new GridProcedure(
                List.of(),
                List.of(),
                List.of(Overlay.base(List.of(Step.smooth(fallback)), link.box(), false)
                        .step()));
    }

    private static Helmert fallbackOf(Link link) {
        double[] v = link.words(Link.Option.FALLBACK).stream()
                .skip(2)
                .mapToDouble(Double::parseDouble)
                .toArray();
        return Helmert.positionVector(v[0], v[1], v[2], v[3], v[4], v[5], v[6]);
    }

    @Override
    public Helmert helmert(Link link) {
        return fallbackOf(link);
    }

    @Override
    public InstalledLink install(Link link, Installation installation) throws DamagedGridException {
        List<String> fallback = link.words(Link.Option.FALLBACK);
        Optional<GridSet> grid = installation.shiftGrid(link.grid());
        if (grid.isEmpty()) {
            return InstalledLink.fallback(
                    link,
                    Overlay.base(beneath, link.box(), false),
                    Double.parseDouble(fallback.get(1)),
                    "the Helmert transformation " + fallback.get(0) + ", for want of the " + link.name() + " grid");
        }
        return InstalledLink.official(
                link,
                laid(link, grid.get(), shift(link, grid.get(), Overlay.MARGIN_METRES, installation)),
                "the " + link.name() + " grid"
                        + (fallback.isEmpty() ? "" : "; outside it, a fade to " + fallback.get(0)));
    }

    /** For a link that is at hand: only in its own box and on its own side of a border, with a narrow fade. */
    public Overlay withinItsArea(Link link, Installation installation) throws DamagedGridException {
        GridSet grid = installation.find(link.grid()).orElseThrow();
        BoundedMapping shift = shift(link, grid, NARROW_MARGIN_METRES, installation);
        return entry.isEmpty()
                ? Overlay.link(steps(link, new Confined(shift, Sides.areaOf(link))), beneath, link.box(), true)
                : laid(link, grid, shift);
    }

    /** For a link that is at hand: its grid with nothing beneath, for an overlay that keeps it to a territory. */
    public List<Step> bare(Link link, Installation installation, double marginMetres) throws DamagedGridException {
        BoundedMapping shift = shift(link, installation.find(link.grid()).orElseThrow(), marginMetres, installation);
        // A territory reaches 3 km past its border, and a side's line is nearer the truth than that.
        return steps(
                link,
                link.option(Link.Option.SIDE).isPresent()
                        ? new Confined(shift, Sides.acrossTheAntimeridian(link))
                        : shift);
    }

    private Overlay laid(Link link, GridSet grid, BoundedMapping shift) {
        // A projected grid's own box is in metres, and its triangles reach well beyond the country.
        Region region = entry.isEmpty() ? grid.extent() : link.box().grownBy(10 * Overlay.MARGIN_METRES);
        return Overlay.link(steps(link, shift), beneath, region, true);
    }

    private List<Step> steps(Link link, BoundedMapping shift) {
        List<Step> steps = new ArrayList<>(entry);
        steps.add(link.isReversed() ? Step.bounded(shift).reversed() : Step.bounded(shift));
        steps.addAll(exit);
        return steps;
    }

    private static BoundedMapping shift(Link link, GridSet grid, double marginMetres, Installation installation) {
        return installation.shift(link, marginMetres, () -> newShift(link, grid, marginMetres));
    }

    private static BoundedMapping newShift(Link link, GridSet grid, double marginMetres) {
        if (grid.kind() != GridKind.GEOCENTRIC_SHIFT) {
            return grid.shift(marginMetres);
        }
        Ellipsoid source = Procedures.ellipsoid(link.source());
        Ellipsoid target = Procedures.ellipsoid(link.target());
        return link.isReversed()
                ? grid.geocentricShift(target, source, marginMetres)
                : grid.geocentricShift(source, target, marginMetres);
    }

    /** A grid of longitude and latitude shifts that goes all the way, over another overlay. */
    public static Overlay over(Overlay beneath, GridSet grid, double marginMetres) {
        return Overlay.link(
                List.of(Step.bounded(grid.shift(marginMetres))), List.of(beneath.step()), grid.extent(), true);
    }

    /** A finer grid that a user brings. Throws IllegalArgumentException unless it shifts longitude and latitude. */
    public static Overlay usersOver(Overlay beneath, GridSet grid, String fileName) {
        if (grid.kind() != GridKind.GEOGRAPHIC_SHIFT) {
            throw new IllegalArgumentException(fileName + " is not a grid of shifts in latitude and longitude");
        }
        return over(beneath, grid, NARROW_MARGIN_METRES);
    }

    /** What these links' grids add to the ellipsoidal height, as some of NADCON5's do. It fades as the position does. */
    public static Optional<Mapping> heightShift(List<Link> links, Installation installation)
            throws DamagedGridException {
        record Part(BoundedMapping area, Surface shift) {}
        List<Part> parts = new ArrayList<>();
        for (Link link : links) {
            GridSet grid = installation.find(link.grid()).orElseThrow();
            grid.heightShift()
                    .ifPresent(shift ->
                            parts.add(0, new Part(shift(link, grid, Overlay.MARGIN_METRES, installation), shift)));
        }
        if (parts.isEmpty()) {
            return Optional.empty();
        }
        Part[] bottomFirst = parts.toArray(new Part[0]);
        Formula add = (p, i) -> {
            double sum = 0;
            for (Part part : bottomFirst) {
                double weight = part.area.weight(p, i);
                sum += weight > 0 ? weight * (part.shift.valueAt(p[i], p[i + 1]) - sum) : 0;
            }
            p[i + 2] += sum;
        };
        return Optional.of(new HeightOnly(add));
    }
}
