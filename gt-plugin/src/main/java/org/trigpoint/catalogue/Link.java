package org.trigpoint.catalogue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;

/**
 * One row of {@code grids/links.tsv}: an official way from one datum to another.
 *
 * @param step {@value #GRID}, {@value #REVERSED_GRID} for one that is published from the target, or a procedure
 * @param name what WKT and messages call it, so it never changes
 * @param accuracy in metres, as the agency or EPSG quotes it; NaN if neither does
 * @param checkedAgainst "agency", "PROJ", or empty if the grid was never run
 * @param operations the codes of EPSG's operations that it serves
 */
public record Link(
        List<String> countries,
        Kind kind,
        Datum source,
        Datum target,
        String step,
        List<KnownGrid> grids,
        String name,
        double accuracy,
        Region box,
        String area,
        String checkedAgainst,
        List<Integer> operations,
        Map<Option, String> options) {
    public static final String GRID = "grid";
    public static final String REVERSED_GRID = "reversed grid";

    /** A box that is this much inside an earlier one is the same place, give or take its waters. */
    private static final double SAME_PLACE = 0.75;

    public enum Kind {
        /** From an old datum to its modern end. */
        OLD,
        /** Between two modern frames. It runs only when a request's ends call for it. */
        FRAME,
        /** As {@link #OLD}, but only for those who ask for it by name or by EPSG's code. */
        NAMED,
        /** From a frame's ellipsoid to a vertical datum. */
        HEIGHT,
        /** Between two vertical datums. */
        OFFSET
    }

    public enum Option {
        /** It answers even with its grid missing. Any other link waits until its grid is at hand. */
        ALWAYS,
        /** The CRS that the grid is laid out in, and for a shift the one that it leads to. */
        VIA,
        /** The side of a border that it keeps to, where its box takes in a neighbour with a link of its own. */
        SIDE,
        /** The countries, states or provinces that it keeps to, if not its own countries; or "world" for its whole box. */
        LAND,
        /** A name, an accuracy and seven position-vector parameters: what holds outside the grid. */
        FALLBACK,
        WARNING
    }

    /** By EPSG's code. */
    public record Datum(int code, String title) {}

    public Link {
        countries = List.copyOf(countries);
        grids = List.copyOf(grids);
        operations = List.copyOf(operations);
        options = Map.copyOf(options);
    }

    public Optional<String> option(Option option) {
        return Optional.ofNullable(options.get(option));
    }

    /** The words of an option; none if it is not set. */
    public List<String> words(Option option) {
        return Row.words(options.getOrDefault(option, ""));
    }

    public boolean isAlways() {
        return options.containsKey(Option.ALWAYS);
    }

    public boolean isVertical() {
        return kind == Kind.HEIGHT || kind == Kind.OFFSET;
    }

    /** Whether it is one grid and no more, as against a procedure. */
    public boolean isGrid() {
        return step.equals(GRID) || isReversed();
    }

    public boolean isReversed() {
        return step.equals(REVERSED_GRID);
    }

    /** For a link that {@link #isGrid}. */
    public KnownGrid grid() {
        return grids.get(0);
    }

    /** Whether this earlier link leaves a later one nothing to do. */
    public boolean supersedes(Link later) {
        return !later.isAlways()
                && countries.equals(later.countries)
                && Boxes.common(box, later.box)
                        .filter(common -> Boxes.size(common) >= SAME_PLACE * Boxes.size(later.box))
                        .isPresent();
    }

    /** One grid may serve several datums, and its name tells it from the others between them. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Link that
                && name.equals(that.name)
                && kind == that.kind
                && source.code == that.source.code
                && target.code == that.target.code
                && area.equals(that.area);
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }
}
