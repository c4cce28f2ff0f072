package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.Grid;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.Interpolation;
import org.trigpoint.grid.Triangulation;
import org.trigpoint.grid.format.Expected.Range;
import org.trigpoint.grid.format.Expected.Trait;
import org.trigpoint.grid.page.Blocks;

/** Catches a well-formed file that is not the grid its name promises. */
public final class Plausibility {
    private static final int RUN = 512;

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

    /** Returns the content as that grid is to be used. A deferred grid's blocks are checked as they are read. */
    GridSet admit(GridSet content, String file) throws IOException {
        Expected expected = expected(content.kind());
        Triangulation triangles = content.triangulation();
        if (triangles != null) {
            check(triangles, expected);
            return content;
        }
        if (content.deformation() != null) {
            checkRegion(content.extent(), expected);
            return content;
        }
        boolean anyValue = false;
        List<Grid> grids = new ArrayList<>();
        for (Grid grid : content.grids()) {
            checkRegion(new Region(grid.west(), grid.south(), grid.east(), grid.north()), expected);
            anyValue |= grid.blocks() != null || check(grid.values(), expected);
            grids.add(checkedWhenRead(grid, expected, file));
        }
        if (!anyValue) {
            throw new IOException("it has no values");
        }
        Grid heightShifts = content.heightShifts();
        if (heightShifts != null) {
            Expected heights = Expected.parse("geographic-height values=-10..10");
            if (heightShifts.blocks() == null) {
                check(heightShifts.values(), heights);
            }
            heightShifts = checkedWhenRead(heightShifts, heights, file);
        }
        return interpreted(new GridSet(content.kind(), grids, content.interpolation(), heightShifts, null), expected);
    }

    /** As {@link #admit}, but spares the first transform a pass over values that the build has checked. */
    GridSet admitChecked(GridSet content, String file) throws IOException {
        Expected expected = expected(content.kind());
        boolean whole = !content.grids().isEmpty() && content.grids().get(0).blocks() == null;
        return whole && !expected.masks() ? interpreted(content, expected) : admit(content, file);
    }

    private Expected expected(GridKind kind) throws IOException {
        for (Expected form : forms) {
            if (form.kind() == kind) {
                return form;
            }
        }
        throw new IOException("it holds a " + words(kind) + " grid, and " + title + " is a " + words(kind()) + " grid");
    }

    private static GridSet interpreted(GridSet content, Expected expected) throws IOException {
        if (expected.has(Trait.IRISH_SPACING)) {
            return content.map(
                    grid -> Math.abs(grid.rowSpacing() - 0.013333) > 1e-12 ? grid : grid.placed(grid.west(), 1.0 / 75));
        }
        if (expected.has(Trait.BIQUADRATIC)) {
            return content.with(Interpolation.BIQUADRATIC);
        }
        return expected.has(Trait.PART_CELLS) ? content.with(Interpolation.BILINEAR_OVER_GAPS) : content;
    }

    private Grid checkedWhenRead(Grid grid, Expected expected, String file) {
        Blocks blocks = grid.blocks();
        if (blocks == null) {
            return grid;
        }
        Blocks.Reader reader = (column, row, columns, rows) -> {
            try {
                float[] values = blocks.reader().read(column, row, columns, rows);
                check(values, expected);
                return values;
            } catch (IOException e) {
                throw GridReaders.damaged(file, e);
            }
        };
        boolean gaps = expected.masks() || (expected.allowsGaps() && blocks.mayHaveGaps());
        return grid.with(new Blocks(blocks.columns(), blocks.rows(), blocks.fromNorth(), gaps, reader));
    }

    private void checkRegion(Region box, Expected expected) throws IOException {
        if (!expected.x().holds(box.west(), box.east()) || !expected.y().holds(box.south(), box.north())) {
            throw new IOException("it reaches from " + (float) box.west() + ", " + (float) box.south() + " to "
                    + (float) box.east() + ", " + (float) box.north() + ", which is not the region of " + title);
        }
    }

    private void check(Triangulation triangles, Expected expected) throws IOException {
        checkRegion(triangles.box(), expected);
        for (int band = 0; band < expected.bands().size(); band++) {
            Range range = expected.bands().get(band);
            for (int vertex = 0; vertex < triangles.vertices(); vertex++) {
                double value = triangles.value(vertex, band);
                if (!range.holds(value, value)) {
                    throw outOfRange((float) value, range);
                }
            }
        }
    }

    /** Turns padding into gaps, and returns whether any value is left. */
    private boolean check(float[] values, Expected expected) throws IOException {
        if (expected.masks()) {
            mask(values, expected);
        }
        int bands = expected.bands().size();
        int missing = 0;
        for (int band = 0; band < bands; band++) {
            for (int start = 0; start < values.length; start += RUN * bands) {
                int end = Math.min(start + RUN * bands, values.length);
                missing += checkRun(values, start + band, end, expected.bands().get(band), bands);
            }
        }
        if (missing > 0 && !expected.allowsGaps()) {
            throw new IOException("it lacks " + missing + " values, and " + title + " has no gaps");
        }
        return missing < values.length;
    }

    private static void mask(float[] shifts, Expected expected) {
        boolean zeros = expected.has(Trait.ZERO_PADDED);
        boolean runaway = expected.has(Trait.RUNAWAY);
        Range easts = expected.bands().get(0);
        Range norths = expected.bands().get(1);
        for (int i = 0; i < shifts.length; i += 2) {
            float east = shifts[i];
            float north = shifts[i + 1];
            if ((zeros && east == 0 && north == 0)
                    || (runaway && !(easts.holds(east, east) && norths.holds(north, north)))) {
                shifts[i] = Float.NaN;
                shifts[i + 1] = Float.NaN;
            }
        }
    }

    /** Returns the number of gaps. A method for a short run is compiled early, which shortens the first load. */
    private int checkRun(float[] values, int from, int to, Range range, int step) throws IOException {
        float min = (float) range.min();
        float max = (float) range.max();
        int missing = 0;
        for (int i = from; i < to; i += step) {
            float value = values[i];
            if (!(value >= min && value <= max)) {
                if (!Float.isNaN(value)) {
                    throw outOfRange(value, range);
                }
                missing++;
            }
        }
        return missing;
    }

    private IOException outOfRange(float value, Range range) {
        return new IOException("it holds the value " + value + ", where " + title + " stays within "
                + (float) range.min() + " to " + (float) range.max());
    }

    private static String words(GridKind kind) {
        return kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
