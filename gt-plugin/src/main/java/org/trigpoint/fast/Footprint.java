package org.trigpoint.fast;

import java.util.Optional;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.StepFailure;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.Region;

/**
 * A region, as sample points that are carried from step to step. It tells where to lay tiles and how large, whatever the
 * units and axes are at that step.
 */
final class Footprint {
    /** On the ground. Any larger, and a cubic misses Web Mercator in Shetland. */
    private static final double TILE_METRES = 8000;

    /** A projection that needs more is so distorted here that its tiles would fail. */
    private static final int MOST_TILES = 150_000;

    private static final int SIDE = 7;

    /** The samples start with the centre, then a tile's width east of it, then north of it. */
    private static final int EAST = Formula.STRIDE;

    private static final int NORTH = 2 * Formula.STRIDE;
    private static final int LATTICE = 3 * Formula.STRIDE;

    private final double[] samples = new double[LATTICE + SIDE * SIDE * Formula.STRIDE];

    Footprint(Region region) {
        double width = region.east() - region.west();
        double height = region.north() - region.south();
        for (int i = 0; i < LATTICE; i += Formula.STRIDE) {
            samples[i] = region.west() + width / 2;
            samples[i + 1] = region.south() + height / 2;
        }
        samples[EAST] += TILE_METRES / region.metresPerDegreeEast();
        samples[NORTH + 1] += TILE_METRES / Region.METRES_PER_DEGREE;
        for (int row = 0; row < SIDE; row++) {
            for (int column = 0; column < SIDE; column++) {
                int i = LATTICE + (row * SIDE + column) * Formula.STRIDE;
                samples[i] = region.west() + width * column / (SIDE - 1);
                samples[i + 1] = region.south() + height * row / (SIDE - 1);
            }
        }
    }

    void follow(Step step) {
        if (step.kind() == Step.Kind.EXACT || step.kind() == Step.Kind.SMOOTH_GUARD) {
            return;
        }
        for (int i = 0; i < samples.length; i += Formula.STRIDE) {
            try {
                step.apply(samples, i);
            } catch (StepFailure e) {
                samples[i] = Double.NaN;
            }
        }
    }

    /** Tiles for a formula that starts here, or none if the region has no sensible shape in these coordinates. */
    Optional<Formula> tile(Formula exact) {
        double tileWidth = Math.hypot(samples[EAST] - samples[0], samples[NORTH] - samples[0]);
        double tileHeight = Math.hypot(samples[EAST + 1] - samples[1], samples[NORTH + 1] - samples[1]);
        double west = Double.POSITIVE_INFINITY;
        double south = Double.POSITIVE_INFINITY;
        double east = Double.NEGATIVE_INFINITY;
        double north = Double.NEGATIVE_INFINITY;
        for (int i = 0; i < samples.length; i += Formula.STRIDE) {
            if (Double.isFinite(samples[i] + samples[i + 1])) {
                west = Math.min(west, samples[i]);
                east = Math.max(east, samples[i]);
                south = Math.min(south, samples[i + 1]);
                north = Math.max(north, samples[i + 1]);
            }
        }
        // One more tile on each side allows for edges that bow between the samples.
        double columns = Math.ceil((east - west) / tileWidth) + 2;
        double rows = Math.ceil((north - south) / tileHeight) + 2;
        if (!(columns > 0 && rows > 0 && columns * rows <= MOST_TILES)) {
            return Optional.empty();
        }
        return Optional.of(new TileMap(
                exact, west - tileWidth, south - tileHeight, tileWidth, tileHeight, (int) columns, (int) rows));
    }
}
