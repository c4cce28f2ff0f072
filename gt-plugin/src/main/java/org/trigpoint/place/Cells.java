package org.trigpoint.place;

import java.util.Arrays;
import java.util.Comparator;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;
import org.trigpoint.place.Territory.Cover;
import org.trigpoint.place.Zone.Survey;

/**
 * A quadtree in each tile, which remembers where a zone's weight is 1 or 0, and elsewhere which lines are near. It only
 * saves time: no weight depends on what it holds. So threads fill it without a lock, and it is dropped when it is full.
 */
final class Cells {
    /** The smallest cells are about 4 km high. */
    private static final int DEPTH = 7;

    private static final double PER_DEGREE = (double) (1 << DEPTH) / Atlas.TILE;
    private static final int MOST_CELLS = 20_000;

    /** How many times {@link #cover} may quarter a square that it cannot decide whole. */
    private static final int QUARTERINGS = 2;

    private static final class Cell {
        static final Cell ALL = new Cell(Survey.ALL, null);
        static final Cell NONE = new Cell(Survey.NONE, null);

        final Survey survey;
        final @Nullable Cell @Nullable [] quarters;

        Cell(Survey survey, @Nullable Cell @Nullable [] quarters) {
            this.survey = survey;
            this.quarters = quarters;
        }
    }

    final Zone zone;
    private final AtomicInteger count = new AtomicInteger();
    private @Nullable Cell @Nullable [] tiles;

    Cells(Zone zone) {
        this.zone = zone;
    }

    /** Takes a longitude from -180 to 180, and a latitude from -90 to 90. */
    double weight(double longitude, double latitude) {
        Cell cell = find(column(longitude), row(latitude), 0);
        if (cell == Cell.ALL) {
            return 1;
        }
        return cell == Cell.NONE ? 0 : zone.weight(Spot.at(longitude, latitude), cell.survey.stretches());
    }

    /** Takes a box within -180 to 180. */
    Cover cover(Region square) {
        Cover all = null;
        int last = (1 << DEPTH) - 1;
        for (int y = row(square.south()); y <= row(square.north()); y = (y | last) + 1) {
            for (int x = column(square.west()); x <= column(square.east()); x = (x | last) + 1) {
                int differing =
                        (x ^ Math.min(x | last, column(square.east()))) | (y ^ Math.min(y | last, row(square.north())));
                Survey holder = find(x, y, Integer.SIZE - Integer.numberOfLeadingZeros(differing)).survey;
                Cover cover = holder.cover();
                if (cover == Cover.PART) {
                    cover = cover(clipped(square, boxOf(x, y, DEPTH)), holder.stretches(), QUARTERINGS);
                }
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

    private Cover cover(Region square, Stretch[] stretches, int quarterings) {
        Survey survey = zone.survey(square, stretches);
        if (survey.cover() != Cover.PART || quarterings == 0) {
            return survey.cover();
        }
        double[] x = {square.west(), (square.west() + square.east()) / 2, square.east()};
        double[] y = {square.south(), (square.south() + square.north()) / 2, square.north()};
        Cover all = Cover.PART;
        for (int k = 0; k < 4; k++) {
            Region quarter = new Region(x[k % 2], y[k / 2], x[k % 2 + 1], y[k / 2 + 1]);
            Cover cover = cover(quarter, survey.stretches(), quarterings - 1);
            if (cover == Cover.PART || (k > 0 && cover != all)) {
                return Cover.PART;
            }
            all = cover;
        }
        return all;
    }

    private static int column(double longitude) {
        return Math.min((int) ((longitude + 180) * PER_DEGREE), (Atlas.COLUMNS << DEPTH) - 1);
    }

    private static int row(double latitude) {
        return Math.min((int) ((latitude + 90) * PER_DEGREE), (Atlas.ROWS << DEPTH) - 1);
    }

    /** A cell of level n is 2^n of the smallest across. */
    private static Region boxOf(int x, int y, int level) {
        double side = (double) (Atlas.TILE << level) / (1 << DEPTH);
        double west = (x >> level) * side - 180;
        double south = (y >> level) * side - 90;
        return new Region(west, south, west + side, south + side);
    }

    /** The cell of a level that holds a column and a row, or a larger one that is not divided. */
    private Cell find(int x, int y, int lowestLevel) {
        @Nullable Cell[] roots = tiles;
        if (roots == null) {
            roots = new Cell[Atlas.TILES];
            tiles = roots;
        }
        int tile = (y >> DEPTH) * Atlas.COLUMNS + (x >> DEPTH);
        Cell cell = roots[tile];
        if (cell == null) {
            cell = cell(zone.surveyTile(Atlas.boxOf(tile)), x, y, DEPTH);
            roots[tile] = cell;
        }
        for (int level = DEPTH - 1; level >= lowestLevel; level--) {
            @Nullable Cell[] quarters = cell.quarters;
            if (quarters == null) {
                break;
            }
            int k = ((y >> level) & 1) * 2 + ((x >> level) & 1);
            Cell quarter = quarters[k];
            if (quarter == null) {
                quarter = cell(zone.survey(boxOf(x, y, level), cell.survey.stretches()), x, y, level);
                quarters[k] = quarter;
            }
            cell = quarter;
        }
        return cell;
    }

    private Cell cell(Survey survey, int x, int y, int level) {
        if (survey.cover() != Cover.PART) {
            return survey.cover() == Cover.ALL ? Cell.ALL : Cell.NONE;
        }
        if (count.incrementAndGet() > MOST_CELLS) {
            count.set(0);
            tiles = null;
        }
        if (level > 0 && !survey.farOut()) {
            return new Cell(survey, new Cell[4]);
        }
        // With the nearest first, most of the others need no closer look.
        Spot middle = Zone.middle(boxOf(x, y, level));
        Arrays.sort(survey.stretches(), Comparator.comparingDouble(stretch -> stretch.leastDistance(middle)));
        return new Cell(survey, null);
    }
}
