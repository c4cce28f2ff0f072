package org.trigpoint.fast;

import java.util.List;
import java.util.Map;
import org.trigpoint.chain.Reach;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Block;
import org.trigpoint.geodesy.Budget;

/** Tiles for smooth steps alone, anywhere on the globe. The caller sees to the points that they decline. */
public final class Approximation {
    private static final double SLACK_METRES = 2000;

    private final List<Step> steps;
    private final Map<Step, List<Reach>> flaws;
    private final TileMap tiles;

    /**
     * @param steps smooth or linear, and not all linear
     * @param flaws for a projection, places where it is not smooth that are too small for samples to find
     */
    public Approximation(List<Step> steps, Map<Step, List<Reach>> flaws) {
        this.steps = List.copyOf(steps);
        this.flaws = Map.copyOf(flaws);
        this.tiles = new TileMap(Step.sequence(steps), Units.of(steps), this::hasFlaw, Budget.SHEETS, Budget.TILES);
    }

    /** Moves points of two ordinates, up to the first that it declines. Returns how many it moved. */
    public int move(double[] source, int from, double[] target, int to, int count) {
        if (count <= 1) {
            return count == 1 && tiles.moveOne(source, from, target, to) ? 1 : 0;
        }
        double[] frame = Scratch.borrow();
        try {
            int done = 0;
            while (done < count) {
                int i = from + 2 * done;
                double[] tile = tiles.tileAt(source[i], source[i + 1]);
                if (tile == null) {
                    break;
                }
                int size = Tile.moveInto(tile, null, source, i, frame, Math.min(Block.SIZE, count - done));
                FastPath.writeInTwo(frame, 0, target, to + 2 * done, size);
                done += size;
            }
            return done;
        } finally {
            Scratch.release(frame);
        }
    }

    private boolean hasFlaw(Square square) {
        Samples samples = new Samples(square);
        for (Step step : steps) {
            Reach before = samples.box(SLACK_METRES);
            samples.move(step);
            Reach geographic = step.inverted() ? samples.box(SLACK_METRES) : before;
            if (flaws.getOrDefault(step, List.of()).stream().anyMatch(geographic::meets)) {
                return true;
            }
        }
        return false;
    }
}
