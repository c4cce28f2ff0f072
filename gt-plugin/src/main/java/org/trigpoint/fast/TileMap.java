package org.trigpoint.fast;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;

/**
 * Stands in for a smooth formula with tiles. Only sheets are fitted to the formula, and a country needs a dozen. A tile
 * is cut from its sheet in less time than the formula takes for one point, so little is lost when tiles cannot be kept.
 */
final class TileMap extends StandIn implements Budget.Cache {
    private static final SheetFit FIT = new SheetFit(7);
    private static final double SHEET_METRES = 480_000;
    private static final double TILE_METRES = SHEET_METRES / 32;

    /** For each ordinate, on the ground. A tile's is a bound, which the corners of a few tiles come within half of. */
    private static final double SHEET_TOLERANCE = 0.006e-3;

    private static final double TILE_TOLERANCE = 0.02e-3;

    /** Sheets shrink to 60 km to get a fit, and to 7.5 km to get near an edge. Tiles shrink from 15 km to 1. */
    private static final int DEEPEST_FIT = 3;

    private static final int DEEPEST_EDGE = 6;
    private static final int FINEST_LEVEL = 4;

    /** Tiles are kept in pages of 16 x 16, and pages in a table of 32 x 32 that wraps round. */
    private static final int PAGE_SLOTS = 256;

    private static final int TABLE_SLOTS = 1024;

    /** The budget has a lock, so tiles are paid for in advance, this many at a time. */
    private static final int TILES_A_CHARGE = 16;

    /**
     * Once the budget has been found too small for all who want it, no tile is kept until this many points have needed one
     * cut. A tile that is dropped before it is used again costs more than it saves.
     */
    private static final int REST = 200_000;

    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(double[][].class);
    private static final ThreadLocal<double[]> SCRATCH = new ThreadLocal<>();

    private static final Source NONE = new Source(null, 0);

    private final Formula exact;
    private final Predicate<Square> hasFlaw;
    private final Units units;
    private final double[] tilesPerUnit = new double[FINEST_LEVEL + 1];
    private final Quadtree<Source> sheets;
    private final Budget.Account account;

    // Threads race for these. That can only cost a tile being cut again.
    private double @Nullable [][][] pages;
    private volatile double @Nullable [] recent;
    private int resting;
    private int kept;
    private int usualLevel;
    private int otherLevel;

    /** A sheet, and how often its tiles' width is halved. */
    private record Source(@Nullable Sheet sheet, int level) {}

    /** @param hasFlaw whether a square has a spot where the formula is not smooth, which a fit might miss */
    TileMap(Formula exact, Units units, Predicate<Square> hasFlaw, Budget sheetBudget, Budget tileBudget) {
        this.exact = exact;
        this.hasFlaw = hasFlaw;
        this.units = units;
        for (int level = 0; level <= FINEST_LEVEL; level++) {
            tilesPerUnit[level] = units.source() / TILE_METRES * (1 << level);
        }
        this.sheets =
                new Quadtree<>(SHEET_METRES / units.source(), this::build, Sheet.bytes(FIT.degree()), sheetBudget);
        this.account = tileBudget.open(this);
    }

    private Quadtree.Found<Source> build(Square square, @Nullable Source parent) {
        Source source = fit(square);
        return new Quadtree.Found<>(source == null ? NONE : source, source == null);
    }

    /** Null if the square is to be quartered. */
    private @Nullable Source fit(Square square) {
        SheetFit.Result result = FIT.fit(exact, square, units, SHEET_TOLERANCE);
        Sheet sheet = result.sheet();
        if (sheet == null) {
            int deepest = result.crossesAnEdge() ? DEEPEST_EDGE : result.refused() ? 0 : DEEPEST_FIT;
            return square.depth() < deepest ? null : NONE;
        }
        if (hasFlaw.test(square)) {
            return square.depth() < DEEPEST_EDGE ? null : NONE;
        }
        double error = sheet.tileError(0.5 / tilesPerUnit[0], units);
        for (int level = 0; level <= FINEST_LEVEL; level++, error /= 16) {
            if (error <= TILE_TOLERANCE && 0.4 / tilesPerUnit[level] < square.half()) {
                return new Source(sheet, level);
            }
        }
        return NONE;
    }

    @Override
    boolean moveOne(double[] source, int from, double[] target, int to) {
        double x = source[from];
        double y = source[from + 1];
        double[] tile = recent;
        if (tile == null || !Tile.holds(tile, x, y)) {
            tile = kept(x, y, usualLevel);
            if (tile == null) {
                return super.moveOne(source, from, target, to);
            }
            // Only one miss in sixteen is written, or threads in different places would fight for the cache line.
            if (((Double.doubleToRawLongBits(x + y) * 0x9E3779B97F4A7C15L) >>> 60) == 0) {
                recent = tile;
            }
        }
        Tile.apply(tile, x, y, target, to);
        return true;
    }

    @Override
    int move(double[] source, int from, int sourceStride, double[] target, int to, int targetStride, int count) {
        int done = 0;
        while (done < count) {
            int i = from + done * sourceStride;
            int j = to + done * targetStride;
            double[] tile = kept(source[i], source[i + 1], usualLevel);
            if (tile == null && otherLevel != usualLevel) {
                tile = kept(source[i], source[i + 1], otherLevel);
            }
            int moved = tile == null
                    ? cutAndMove(source, i, sourceStride, target, j, targetStride, count - done)
                    : Tile.move(tile, source, i, sourceStride, target, j, targetStride, count - done);
            if (moved == 0) {
                break;
            }
            done += moved;
        }
        return done;
    }

    @Override
    double @Nullable [] tileWithin(Quadtree.Node<?> square, double[] points, int first, int second) {
        // Scattered points are spared the look for a tile.
        if (!(Math.abs(points[second] - points[first]) * tilesPerUnit[usualLevel] < 1)) {
            return null;
        }
        double[] tile = kept(points[first], points[first + 1], usualLevel);
        return tile != null && Tile.holds(tile, points[second], points[second + 1]) && Tile.isWithin(tile, square)
                ? tile
                : null;
    }

    private double @Nullable [] kept(double x, double y, int level) {
        double[][][] table = pages;
        if (table == null) {
            return null;
        }
        int column = floor(x * tilesPerUnit[level]);
        int row = floor(y * tilesPerUnit[level]);
        double[][] page = table[pageOf(column, row)];
        double[] tile = page == null ? null : (double[]) SLOT.getAcquire(page, slotOf(column, row));
        return tile != null && Tile.holds(tile, x, y) ? tile : null;
    }

    /** Adding this leaves the nearest whole number in the low bits, which is quicker than a cast. */
    static int floor(double value) {
        return (int) Double.doubleToRawLongBits(value - 0.5 + 0x1.8p52);
    }

    private static int pageOf(int column, int row) {
        return (((row >> 4) & 31) << 5) | ((column >> 4) & 31);
    }

    private static int slotOf(int column, int row) {
        return ((row & 15) << 4) | (column & 15);
    }

    private int cutAndMove(
            double[] source, int from, int sourceStride, double[] target, int to, int targetStride, int count) {
        double x = source[from];
        double y = source[from + 1];
        Quadtree.Node<Source> node = sheets.at(x, y);
        Source found = node == null ? null : node.value;
        if (found == null || found.sheet == null) {
            return 0;
        }
        int level = found.level;
        if (level != usualLevel && level != otherLevel) {
            otherLevel = level;
        }
        int column = floor(x * tilesPerUnit[level]);
        int row = floor(y * tilesPerUnit[level]);
        double width = 1 / tilesPerUnit[level];
        double[] tile = SCRATCH.get();
        if (tile == null) {
            tile = new double[Tile.LENGTH];
            SCRATCH.set(tile);
        }
        Tile.cut(found.sheet, (column + 0.5) * width, (row + 0.5) * width, width / 2, tile);
        // A point on an edge may have been given one square's sheet and the next square's tile, which then serves it
        // alone.
        boolean inside = Tile.holds(tile, x, y);
        int moved = Tile.move(tile, source, from, sourceStride, target, to, targetStride, inside ? count : 1);
        if (resting > 0) {
            resting -= moved;
        } else if (inside) {
            keep(tile.clone(), level, column, row);
        }
        return moved;
    }

    private void keep(double[] tile, int level, int column, int row) {
        int bytes = kept++ % TILES_A_CHARGE == 0 ? TILES_A_CHARGE * Tile.BYTES : 0;
        double[][][] table = pages;
        if (table == null) {
            table = new double[TABLE_SLOTS][][];
            pages = table;
            usualLevel = level;
            otherLevel = level;
            bytes += TABLE_SLOTS * Integer.BYTES;
        }
        double[][] page = table[pageOf(column, row)];
        if (page == null) {
            page = new double[PAGE_SLOTS][];
            table[pageOf(column, row)] = page;
            bytes += PAGE_SLOTS * Integer.BYTES;
        }
        SLOT.setRelease(page, slotOf(column, row), tile);
        if (bytes > 0) {
            account.charge(bytes);
        }
    }

    @Override
    public void empty() {
        pages = null;
        resting = REST;
    }
}
