package org.trigpoint.place;

import static org.trigpoint.geodesy.Block.Y;

import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Budget;
import org.trigpoint.geodesy.Cover;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Zone.Survey;

/**
 * A quadtree in each tile, which remembers where a zone's weight is 1 or 0, and elsewhere which lines are near. It only
 * saves time: no weight depends on what it holds. So threads fill it without a lock, and the oldest are dropped.
 */
final class Cells implements Budget.Cache {
    /** The smallest cells are about 4 km high. */
    private static final int DEPTH = 7;

    private static final double PER_DEGREE = (double) (1 << DEPTH) / Atlas.TILE;
    private static final int CELL_BYTES = 112;

    /** {@link #cover} looks at cells down to a square's size, halved this many times. */
    private static final int QUARTERINGS = 2;

    private static final class Cell {
        private static final Zone.@Nullable Nearby[] NOTHING_NEARBY = {};
        static final Cell ALL = new Cell(Survey.ALL, null, 0);
        static final Cell NONE = new Cell(Survey.NONE, null, 0);

        final Survey survey;
        final @Nullable Cell @Nullable [] quarters;

        /** For each quarter of a cell that is not divided, once a weight there is asked for. */
        final Zone.@Nullable Nearby[] nearby;

        final int level;

        Cell(Survey survey, @Nullable Cell @Nullable [] quarters, int level) {
            this.survey = survey;
            this.quarters = quarters;
            this.nearby = quarters == null ? new Zone.Nearby[4] : NOTHING_NEARBY;
            this.level = level;
        }
    }

    final Zone zone;
    private final Budget.Account account = Budget.BORDERS.open(this);
    private @Nullable Cell @Nullable [] tiles;

    Cells(Zone zone) {
        this.zone = zone;
    }

    /** Takes a longitude from -180 to 180, and a latitude from -90 to 90. */
    double weight(double longitude, double latitude) {
        int x = half(longitude + 180, Atlas.COLUMNS);
        int y = half(latitude + 90, Atlas.ROWS);
        Cell cell = find(x >> 1, y >> 1);
        if (cell == Cell.ALL) {
            return 1;
        }
        return cell == Cell.NONE ? 0 : zone.weight(longitude, latitude, nearby(cell, x, y));
    }

    /**
     * Lowers the weight of a block's point {@code i}, at {@code weights + i}, to this zone's; and those of the points
     * after it, for as long as they are in the same quarter of a cell. Returns the place of the next.
     */
    int lower(double[] p, int start, int end, int weights) {
        int x = half(p[start] + 180, Atlas.COLUMNS);
        int y = half(p[Y + start] + 90, Atlas.ROWS);
        Cell cell = find(x >> 1, y >> 1);
        Zone.Nearby near = cell.survey.cover() == Cover.PART ? nearby(cell, x, y) : null;
        double weight = cell == Cell.ALL ? 1 : 0;
        // The weight holds for so far round where it was last worked out.
        double steady = 0;
        double lastX = 0;
        double lastY = 0;
        double half = 0.5 / (2 * PER_DEGREE);
        double middleX = (2 * x + 1) * half - 180;
        double middleY = (2 * y + 1) * half - 90;
        int i = start;
        do {
            if (near != null && !(Math.abs(p[i] - lastX) + Math.abs(p[Y + i] - lastY) < steady)) {
                lastX = p[i];
                lastY = p[Y + i];
                double past = zone.past(lastX, lastY, near);
                weight = Zone.weightAt(past);
                steady = Zone.steadyDegrees(past);
            }
            if (weight < p[weights + i]) {
                p[weights + i] = weight;
            }
            i++;
        } while (i < end && Math.abs(p[i] - middleX) < half - 1e-9 && Math.abs(p[Y + i] - middleY) < half - 1e-9);
        return i;
    }

    /** Takes a column and a row in halves of the smallest cells. */
    private Zone.Nearby nearby(Cell cell, int x, int y) {
        int k = ((y >> cell.level) & 1) * 2 + ((x >> cell.level) & 1);
        Zone.Nearby near = cell.nearby[k];
        if (near == null) {
            Region box = boxOf(x >> 1, y >> 1, cell.level);
            double side = (box.east() - box.west()) / 2;
            double west = box.west() + (k & 1) * side;
            double south = box.south() + (k >> 1) * side;
            near = zone.nearby(new Region(west, south, west + side, south + side), cell.survey.stretches());
            cell.nearby[k] = near;
            account.charge(32L + near.own().bytes() + near.other().bytes());
        }
        return near;
    }

    /** Takes a box within -180 to 180. */
    Cover cover(Region square) {
        Span span = new Span(column(square.west()), row(square.south()), column(square.east()), row(square.north()));
        Cover all = null;
        for (int y = span.south >> DEPTH; y <= span.north >> DEPTH; y++) {
            for (int x = span.west >> DEPTH; x <= span.east >> DEPTH; x++) {
                Cover cover = cover(square, span, root(x << DEPTH, y << DEPTH), x << DEPTH, y << DEPTH, DEPTH);
                if (cover == Cover.PART || (all != null && cover != all)) {
                    return Cover.PART;
                }
                all = cover;
            }
        }
        return all == null ? Cover.PART : all;
    }

    /** The columns and rows that a square touches. */
    private record Span(int west, int south, int east, int north) {
        boolean meets(int x, int y, int size) {
            return x <= east && x + size > west && y <= north && y + size > south;
        }
    }

    /** For the part of a square that is in the cell with this corner. */
    private Cover cover(Region square, Span span, Cell cell, int x, int y, int level) {
        if (cell.survey.cover() != Cover.PART) {
            return cell.survey.cover();
        }
        @Nullable Cell[] quarters = cell.quarters;
        if (quarters == null
                || 1 << (level + QUARTERINGS) <= Math.max(span.east - span.west, span.north - span.south)) {
            Region box = boxOf(x, y, level);
            Region part = clipped(square, box);
            return part.equals(box)
                    ? Cover.PART
                    : zone.survey(part, cell.survey.stretches()).cover();
        }
        Cover all = null;
        int half = 1 << (level - 1);
        for (int k = 0; k < 4; k++) {
            int column = x + (k & 1) * half;
            int row = y + (k >> 1) * half;
            if (span.meets(column, row, half)) {
                Cover cover =
                        cover(square, span, quarter(cell, quarters, column, row, level - 1), column, row, level - 1);
                if (cover == Cover.PART || (all != null && cover != all)) {
                    return Cover.PART;
                }
                all = cover;
            }
        }
        return all == null ? Cover.PART : all;
    }

    private static Region clipped(Region square, Region tile) {
        return new Region(
                Math.max(square.west(), tile.west()),
                Math.max(square.south(), tile.south()),
                Math.min(square.east(), tile.east()),
                Math.min(square.north(), tile.north()));
    }

    private static int column(double longitude) {
        return half(longitude + 180, Atlas.COLUMNS) >> 1;
    }

    private static int row(double latitude) {
        return half(latitude + 90, Atlas.ROWS) >> 1;
    }

    /** In halves of the smallest cells, from the edge of so many tiles. */
    private static int half(double degrees, int tiles) {
        return Math.min((int) (degrees * (2 * PER_DEGREE)), (tiles << (DEPTH + 1)) - 1);
    }

    /** A cell of level n is 2^n of the smallest across. */
    private static Region boxOf(int x, int y, int level) {
        double side = (double) (Atlas.TILE << level) / (1 << DEPTH);
        double west = (x >> level) * side - 180;
        double south = (y >> level) * side - 90;
        return new Region(west, south, west + side, south + side);
    }

    /** The undivided cell that holds a column and a row. */
    private Cell find(int x, int y) {
        Cell cell = root(x, y);
        for (int level = DEPTH - 1; cell.quarters != null; level--) {
            cell = quarter(cell, cell.quarters, x, y, level);
        }
        return cell;
    }

    private Cell quarter(Cell cell, @Nullable Cell[] quarters, int x, int y, int level) {
        int k = ((y >> level) & 1) * 2 + ((x >> level) & 1);
        Cell quarter = quarters[k];
        if (quarter == null) {
            quarter = cell(zone.survey(boxOf(x, y, level), cell.survey.stretches()), x, y, level);
            quarters[k] = quarter;
        }
        return quarter;
    }

    private Cell root(int x, int y) {
        @Nullable Cell[] roots = tiles;
        if (roots == null) {
            roots = new Cell[Atlas.TILES];
            tiles = roots;
            account.charge((long) Atlas.TILES * Integer.BYTES);
        }
        int tile = (y >> DEPTH) * Atlas.COLUMNS + (x >> DEPTH);
        Cell cell = roots[tile];
        if (cell == null) {
            cell = cell(zone.surveyTile(Atlas.boxOf(tile)), x, y, DEPTH);
            roots[tile] = cell;
        }
        return cell;
    }

    private Cell cell(Survey survey, int x, int y, int level) {
        if (survey.cover() != Cover.PART) {
            return survey.cover() == Cover.ALL ? Cell.ALL : Cell.NONE;
        }
        Cell cell = level > 0 && !survey.farOut()
                ? new Cell(survey, new Cell[4], level)
                : new Cell(zone.narrowed(boxOf(x, y, level), survey), null, level);
        account.charge(CELL_BYTES + (long) cell.survey.stretches().length * Integer.BYTES);
        return cell;
    }

    @Override
    public void empty() {
        tiles = null;
    }
}
