package org.trigpoint.fast;

import static org.trigpoint.geodesy.Block.Y;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Fused;

/**
 * Stands in for a smooth formula with tiles. Only sheets are fitted to the formula, and a country needs a dozen. A tile
 * is cut from its sheet in less time than the formula takes for one point, so little is lost when tiles cannot be kept.
 */
final class TileMap extends StandIn implements Budget.Cache {
    private static final SheetFit FIT = new SheetFit(7);
    private static final double SHEET_METRES = 480_000;
    private static final double TILE_METRES = SHEET_METRES / 8;

    /** For each ordinate, on the ground. A tile's is a bound, which the corners of a few tiles come within half of. */
    private static final double SHEET_TOLERANCE = 0.006e-3;

    private static final double TILE_TOLERANCE = 0.02e-3;

    /** Sheets shrink to 60 km to get a fit, and to 7.5 km to get near an edge. Tiles shrink from 60 km to 1. */
    private static final int DEEPEST_FIT = 3;

    private static final int DEEPEST_EDGE = 6;
    private static final int FINEST_LEVEL = 6;

    /** Tiles are kept in pages of 16 x 16, and pages in a table of 16 x 16 that wraps round. */
    private static final int PAGE_SLOTS = 256;

    private static final int TABLE_SLOTS = 256;

    /** The level that was last needed in each of 32 x 32 of the largest tiles' places, which wrap round too. */
    private static final int LEVEL_SLOTS = 1024;

    private static final int FRACTION_BITS = 24;

    /** The budget has a lock, so tiles are paid for in advance, this many at a time. */
    private static final int TILES_A_CHARGE = 8;

    /**
     * Once the budget has been found too small for all who want it, no tile is kept until this many have been
     * cut. A tile that is dropped before it is used again costs more than it saves.
     */
    private static final int REST = 100_000;

    private static final VarHandle SLOT = MethodHandles.arrayElementVarHandle(double[][].class);
    private static final ThreadLocal<double[]> SCRATCH = new ThreadLocal<>();

    private static final Source NONE = new Source(null, 0);

    private final Formula exact;
    private final Predicate<Square> hasFlaw;
    private final Units units;
    private final double widestPerUnit;
    private final Quadtree<Source> sheets;
    private final Budget.Account account;

    // Threads race for these. That can only cost a tile being cut again.
    private @Nullable Shelf shelf;
    private volatile double @Nullable [] recent;
    private int resting;
    private int kept;

    private static final class Shelf {
        final double[] @Nullable [][] pages = new double[TABLE_SLOTS][][];
        final byte[] levels = new byte[LEVEL_SLOTS];
    }

    /** A sheet, and how often its tiles' width is halved. */
    private record Source(@Nullable Sheet sheet, int level) {}

    /** @param hasFlaw whether a square has a spot where the formula is not smooth, which a fit might miss */
    TileMap(Formula exact, Units units, Predicate<Square> hasFlaw, Budget sheetBudget, Budget tileBudget) {
        this.exact = exact;
        this.hasFlaw = hasFlaw;
        this.units = units;
        widestPerUnit = units.source() / TILE_METRES;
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
        double error = sheet.tileError(0.5 / widestPerUnit, units);
        for (int level = 0; level <= FINEST_LEVEL; level++, error /= 2 << Tile.DEGREE) {
            if (error <= TILE_TOLERANCE && 0.8 / (widestPerUnit * (1 << level)) < square.half()) {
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
            tile = kept(x, y);
            if (tile == null) {
                tile = notAtHand(x, y);
                if (tile != null) {
                    Tile.apply(tile, x, y, target, to, 1);
                }
                return tile != null;
            }
            // Only one miss in sixteen is written, or threads in different places would fight for the cache line.
            if (((Double.doubleToRawLongBits(x + y) * 0x9E3779B97F4A7C15L) >>> 60) == 0) {
                recent = tile;
            }
        }
        Tile.apply(tile, x, y, target, to, 1);
        return true;
    }

    @Override
    public void applyAll(double[] p, int count) {
        int i = 0;
        while (i < count) {
            double x = p[i];
            double y = p[Y + i];
            double[] tile = tileAt(x, y);
            if (tile == null) {
                p[i++] = Double.NaN;
            } else if (areNear(p[i + 1] - x, p[Y + i + 1] - y)) {
                i = Tile.move(tile, p, i, count);
            } else {
                Tile.apply(tile, x, y, p, i++, Y);
            }
        }
    }

    @Override
    double @Nullable [] tileOfTwo(double[] points, int first) {
        if (!areNear(points[first + 2] - points[first], points[first + 3] - points[first + 1])) {
            return null;
        }
        double[] tile = kept(points[first], points[first + 1]);
        return tile != null && Tile.holds(tile, points[first + 2], points[first + 3]) ? tile : null;
    }

    /** Whether two points seem to be on a line. It is one test, which scattered points seldom pass and so cost little. */
    private boolean areNear(double east, double north) {
        return (Math.abs(east) + Math.abs(north)) * widestPerUnit < 0.1;
    }

    /** Null if it declines the point. The tile is good until this thread asks for another. */
    double @Nullable [] tileAt(double x, double y) {
        double[] tile = kept(x, y);
        return tile != null || Double.isNaN(x) ? tile : notAtHand(x, y);
    }

    private double @Nullable [] kept(double x, double y) {
        Shelf known = shelf;
        if (known == null) {
            return null;
        }
        int across = fixedPoint(x);
        int up = fixedPoint(y);
        int level = known.levels[placeOf(across, up)];
        int column = across >> (FRACTION_BITS - level);
        int row = up >> (FRACTION_BITS - level);
        double[][] page = known.pages[pageOf(column, row, level)];
        double[] tile = page == null ? null : (double[]) SLOT.getAcquire(page, slotOf(column, row));
        return tile != null && Tile.holds(tile, x, y) ? tile : null;
    }

    /** In widths of the largest tiles. It wraps round, and is rounded, so it only says where to look. */
    private int fixedPoint(double ordinate) {
        return (int) Double.doubleToRawLongBits(Fused.fma(ordinate, widestPerUnit, 0x1.8p52 / (1 << FRACTION_BITS)));
    }

    private static int placeOf(int across, int up) {
        return (((up >> FRACTION_BITS) & 31) << 5) | ((across >> FRACTION_BITS) & 31);
    }

    /** Adding this leaves the nearest whole number in the low bits, which is quicker than a cast. */
    static int floor(double value) {
        return (int) Double.doubleToRawLongBits(value - 0.5 + 0x1.8p52);
    }

    /** Each level has its origin elsewhere in the table. */
    private static int pageOf(int column, int row, int level) {
        return (((row >> 4) << 4) + ((column >> 4) & 15) + 89 * level) & (TABLE_SLOTS - 1);
    }

    private static int slotOf(int column, int row) {
        return ((row & 15) << 4) | (column & 15);
    }

    private double @Nullable [] notAtHand(double x, double y) {
        Quadtree.Node<Source> node = sheets.at(x, y);
        Source found = node == null ? null : node.value;
        if (found == null || found.sheet == null) {
            return null;
        }
        Shelf known = shelf;
        double[] tile = null;
        int place = placeOf(fixedPoint(x), fixedPoint(y));
        if (known != null && known.levels[place] != found.level) {
            known.levels[place] = (byte) found.level;
            tile = kept(x, y);
        }
        return tile == null ? cut(found.sheet, found.level, x, y) : tile;
    }

    private double[] cut(Sheet sheet, int level, double x, double y) {
        double perUnit = widestPerUnit * (1 << level);
        int column = floor(x * perUnit);
        int row = floor(y * perUnit);
        double width = 1 / perUnit;
        double[] tile = SCRATCH.get();
        if (tile == null) {
            tile = new double[Tile.LENGTH];
            SCRATCH.set(tile);
        }
        Tile.cut(sheet, (column + 0.5) * width, (row + 0.5) * width, width / 2, tile);
        if (!Tile.holds(tile, x, y)) {
            // A point on an edge may have been given one square's sheet and the next square's tile.
            Tile.closeToOthers(tile);
        } else if (resting > 0) {
            resting--;
        } else {
            keep(tile.clone(), level, column, row);
        }
        return tile;
    }

    private void keep(double[] tile, int level, int column, int row) {
        int bytes = kept++ % TILES_A_CHARGE == 0 ? TILES_A_CHARGE * Tile.BYTES : 0;
        Shelf known = shelf;
        if (known == null) {
            known = new Shelf();
            Arrays.fill(known.levels, (byte) level);
            shelf = known;
            bytes += TABLE_SLOTS * Integer.BYTES + LEVEL_SLOTS;
        }
        double[][] page = known.pages[pageOf(column, row, level)];
        if (page == null) {
            page = new double[PAGE_SLOTS][];
            known.pages[pageOf(column, row, level)] = page;
            bytes += PAGE_SLOTS * Integer.BYTES;
        }
        SLOT.setRelease(page, slotOf(column, row), tile);
        if (bytes > 0) {
            account.charge(bytes);
        }
    }

    @Override
    public void empty() {
        shelf = null;
        resting = REST;
    }
}
