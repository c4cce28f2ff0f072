package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.format.Expected.Range;
import org.trigpoint.grid.format.Expected.Trait;

/** Catches a well-formed file that is not the grid its name promises. */
public final class Plausibility {
    private final String title;
    private final List<Expected> forms;

    private Plausibility(String title, List<Expected> forms) {
        this.title = title;
        this.forms = forms;
    }

    /**
     * Throws IllegalArgumentException for text that makes no sense.
     *
     * @param text an {@link Expected} for each kind that the grid comes in, the native one first, with | between
     */
    public static Plausibility parse(String title, String text) {
        List<Expected> forms = new ArrayList<>();
        for (String form : text.split("\\|", -1)) {
            forms.add(Expected.parse(form));
        }
        return new Plausibility(title, forms);
    }

    public static Plausibility ofAnyGrid() {
        List<Expected> forms = new ArrayList<>();
        for (GridKind kind : GridKind.values()) {
            forms.add(Expected.widest(kind));
        }
        return new Plausibility("a grid", forms);
    }

    /** Of the native form. */
    public GridKind kind() {
        return forms.get(0).kind();
    }

    /** Returns the content as that grid is to be used. */
    GridSet admit(GridSet content) throws IOException {
        Expected expected = forms.get(0);
        for (Expected form : forms) {
            if (form.kind() == content.kind()) {
                expected = form;
            }
        }
        check(content, expected);
        return expected.has(Trait.IRISH_SPACING) ? withIrishSpacing(content) : content;
    }

    private void check(GridSet content, Expected expected) throws IOException {
        GridKind kind = expected.kind();
        List<Range> bands = expected.bands();
        if (content.kind() != kind) {
            throw new IOException(
                    "it holds a " + words(content.kind()) + " grid, and " + title + " is a " + words(kind) + " grid");
        }
        boolean anyValue = false;
        for (Grid grid : content.grids()) {
            if (!expected.x().holds(grid.west(), grid.east()) || !expected.y().holds(grid.south(), grid.north())) {
                throw new IOException("it reaches from " + (float) grid.west() + ", " + (float) grid.south() + " to "
                        + (float) grid.east() + ", " + (float) grid.north() + ", which is not the region of " + title);
            }
            float[] values = grid.values();
            for (int band = 0; band < bands.size(); band++) {
                int missing = 0;
                int rowLength = grid.columns() * bands.size();
                for (int start = 0; start < values.length; start += rowLength) {
                    missing += checkRow(values, start + band, start + rowLength, bands.get(band), bands.size());
                }
                if (missing > 0 && !expected.has(Trait.GAPS)) {
                    throw new IOException("it lacks " + missing + " values, and " + title + " has no gaps");
                }
                anyValue |= missing < grid.columns() * grid.rows();
            }
        }
        if (!anyValue) {
            throw new IOException("it has no values");
        }
    }

    /** Returns the number of gaps. A method for one row is compiled early, which shortens the first load. */
    private int checkRow(float[] values, int from, int to, Range range, int step) throws IOException {
        float min = (float) range.min();
        float max = (float) range.max();
        int missing = 0;
        for (int i = from; i < to; i += step) {
            float value = values[i];
            if (!(value >= min && value <= max)) {
                if (!Float.isNaN(value)) {
                    throw new IOException(
                            "it holds the value " + value + ", where " + title + " stays within " + min + " to " + max);
                }
                missing++;
            }
        }
        return missing;
    }

    /** PROJ's TIFFs take the .gri header's 0.013333 literally, which puts their northern edge 14 m too far south. */
    private static GridSet withIrishSpacing(GridSet content) {
        Grid grid = content.grids().get(0);
        if (content.grids().size() > 1 || Math.abs(grid.rowSpacing() - 0.013333) > 1e-12) {
            return content;
        }
        return new GridSet(
                content.kind(),
                List.of(new Grid(
                        grid.west(),
                        grid.south(),
                        grid.columnSpacing(),
                        1.0 / 75,
                        grid.columns(),
                        grid.rows(),
                        1,
                        grid.values())));
    }

    private static String words(GridKind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
