package org.trigpoint.grid;

import static org.trigpoint.grid.GridKind.GEOGRAPHIC_HEIGHT;
import static org.trigpoint.grid.GridKind.GEOGRAPHIC_SHIFT;
import static org.trigpoint.grid.GridKind.PROJECTED_HEIGHT;
import static org.trigpoint.grid.GridKind.PROJECTED_SHIFT;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

/** Catches a well-formed file that is not the grid its name promises. The bounds lie a little outside the real grid's. */
final class Plausibility {
    private record Range(double min, double max) {
        boolean holds(double from, double to) {
            return from >= min && to <= max;
        }
    }

    private record Region(Range x, Range y) {}

    private static final Region NATIONAL_GRID = region(0, 700_000, 0, 1_250_000);
    private static final Region BRITAIN = region(-10, 4, 48.5, 62);
    private static final Region IRELAND = region(-12, -4.5, 50.5, 56.5);
    private static final Region NETHERLANDS = region(1.5, 8.5, 49.5, 56.5);
    private static final Region GERMANY = region(5, 16, 46.5, 56);
    private static final Region KROVAK_CZECHIA = region(-950_000, -400_000, -1_280_000, -900_000);
    private static final Region CZECHIA = region(11, 20, 48, 52);
    private static final Region SLOVAKIA = region(16, 23.5, 47, 50.5);
    private static final Region GLOBE = region(-361, 361, -91, 91);
    private static final Region PLANE = region(-1e8, 1e8, -1e8, 1e8);

    private final GridKind kind;
    private final Region region;
    private final Range[] bands;

    private Plausibility(GridKind kind, Region region, Range... bands) {
        this.kind = kind;
        this.region = region;
        this.bands = bands;
    }

    /** Returns the content as that grid is to be used. */
    static GridSet of(KnownGrid grid, GridSet content) throws IOException {
        // A shift grid with a hole would give NaN positions; only the Czech route expects them.
        boolean gaps = grid == KnownGrid.CZ_TABLE || content.kind() == GEOGRAPHIC_HEIGHT;
        expected(grid, content.kind()).check(content, grid.title(), gaps);
        return grid == KnownGrid.OSGM15_MALIN || grid == KnownGrid.OSGM15_BELFAST ? withIrishSpacing(content) : content;
    }

    static GridSet ofAnyGrid(GridSet content) throws IOException {
        // Wide enough for a shift that includes a change of prime meridian, such as Ferro's 17 degrees 40.
        Range seconds = new Range(-72_000, 72_000);
        Range metres = new Range(-1e7, 1e7);
        Range height = new Range(-1000, 1000);
        GridKind kind = content.kind();
        Plausibility expected =
                switch (kind) {
                    case GEOGRAPHIC_SHIFT -> new Plausibility(kind, GLOBE, seconds, seconds);
                    case PROJECTED_SHIFT -> new Plausibility(kind, PLANE, metres, metres);
                    case GEOGRAPHIC_HEIGHT -> new Plausibility(kind, GLOBE, height);
                    case PROJECTED_HEIGHT -> new Plausibility(kind, PLANE, height, new Range(0, 16));
                };
        expected.check(content, "a grid", true);
        return content;
    }

    private static Plausibility expected(KnownGrid grid, GridKind found) {
        return switch (grid) {
            case OSTN15 ->
                found == GEOGRAPHIC_SHIFT
                        ? new Plausibility(found, BRITAIN, new Range(-10, -1), new Range(-4, 4))
                        : new Plausibility(PROJECTED_SHIFT, NATIONAL_GRID, new Range(80, 115), new Range(-90, -40));
            case OSGM15_GB ->
                found == GEOGRAPHIC_HEIGHT
                        ? new Plausibility(found, BRITAIN, new Range(40, 60))
                        : new Plausibility(PROJECTED_HEIGHT, NATIONAL_GRID, new Range(40, 60), new Range(0, 16));
            case OSGM15_MALIN, OSGM15_BELFAST -> new Plausibility(GEOGRAPHIC_HEIGHT, IRELAND, new Range(50, 65));
            case RDCORR2018 ->
                new Plausibility(GEOGRAPHIC_SHIFT, NETHERLANDS, new Range(-0.1, 0.1), new Range(-0.1, 0.1));
            case RDTRANS2018 -> new Plausibility(GEOGRAPHIC_SHIFT, NETHERLANDS, new Range(-4, 1), new Range(-6, -2));
            case NLGEO2018, NLLAT2018 -> new Plausibility(GEOGRAPHIC_HEIGHT, NETHERLANDS, new Range(35, 50));
            case BETA2007 -> new Plausibility(GEOGRAPHIC_SHIFT, GERMANY, new Range(-9, -1), new Range(-7, -2));
            case CZ_TABLE -> new Plausibility(PROJECTED_SHIFT, KROVAK_CZECHIA, new Range(-1, 1), new Range(-1, 1));
            case CZ_GEOID -> new Plausibility(GEOGRAPHIC_HEIGHT, CZECHIA, new Range(35, 50));
            // Narrow enough to notice a reversed sign: the real ranges are -0.054 to 0.080 and -0.024 to 0.039.
            case SK_SHIFT ->
                new Plausibility(GEOGRAPHIC_SHIFT, SLOVAKIA, new Range(-0.07, 0.1), new Range(-0.035, 0.05));
            case SK_GEOID -> new Plausibility(GEOGRAPHIC_HEIGHT, SLOVAKIA, new Range(30, 50));
        };
    }

    private void check(GridSet content, String title, boolean gaps) throws IOException {
        if (content.kind() != kind) {
            throw new IOException(
                    "it holds a " + words(content.kind()) + " grid, and " + title + " is a " + words(kind) + " grid");
        }
        boolean anyValue = false;
        for (Grid grid : content.grids()) {
            if (!region.x.holds(grid.west(), grid.east()) || !region.y.holds(grid.south(), grid.north())) {
                throw new IOException("it reaches from " + (float) grid.west() + ", " + (float) grid.south() + " to "
                        + (float) grid.east() + ", " + (float) grid.north() + ", which is not the region of " + title);
            }
            float[] values = grid.values();
            for (int band = 0; band < bands.length; band++) {
                int missing = 0;
                int rowLength = grid.columns() * bands.length;
                for (int start = 0; start < values.length; start += rowLength) {
                    missing += checkRow(values, start + band, start + rowLength, bands[band], title);
                }
                if (missing > 0 && !gaps) {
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
    private int checkRow(float[] values, int from, int to, Range range, String title) throws IOException {
        float min = (float) range.min;
        float max = (float) range.max;
        int step = bands.length;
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

    private static Region region(double west, double east, double south, double north) {
        return new Region(new Range(west, east), new Range(south, north));
    }
}
