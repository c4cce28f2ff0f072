package org.trigpoint.place;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Region;

/** The coasts and borders of one tile. Its frame closes every piece of land, so it needs no other tile. */
final class Tile {
    private static final int SIDE = Atlas.TILE * Atlas.STEPS;

    /** In steps, of the strips from south to north by which segments are looked up. */
    private static final int STRIP = 50;

    /** In steps. A chord this long is within {@link Zone#SLACK} of the line that is straight in degrees. */
    private static final int LONGEST_CHORD = Atlas.STEPS / 4;

    private static final int SEGMENTS_IN_STRETCH = 6;

    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    private record Line(int one, int other, short[] xy) {}

    private final Region frame;
    private final List<Line> lines = new ArrayList<>();

    /** For each segment in a strip: x and y of its western end, those of its eastern, and its two units XORed. */
    private final short[][] strips = new short[SIDE / STRIP][0];

    private volatile @Nullable List<Stretch> stretches;

    Tile(Region frame, Numbers in, int end) {
        this.frame = frame;
        int[] filled = new int[strips.length];
        int x = 0;
        int y = 0;
        while (in.position() < end) {
            Line line = new Line(in.next(), in.next(), new short[2 * in.next()]);
            for (int k = 0; k < line.xy.length; k += 2) {
                x += in.next();
                y += in.next();
                line.xy[k] = (short) x;
                line.xy[k + 1] = (short) y;
                if (k > 0) {
                    boolean eastward = line.xy[k - 2] < x;
                    addSegment(line, eastward ? k - 2 : k, eastward ? k : k - 2, filled);
                }
            }
            lines.add(line);
        }
        for (int strip = 0; strip < strips.length; strip++) {
            strips[strip] = Arrays.copyOf(strips[strip], filled[strip]);
        }
    }

    private void addSegment(Line line, int west, int east, int[] filled) {
        for (int strip = line.xy[west] / STRIP; strip * STRIP < line.xy[east]; strip++) {
            int at = filled[strip];
            if (at == strips[strip].length) {
                strips[strip] = Arrays.copyOf(strips[strip], 2 * at + 10);
            }
            System.arraycopy(line.xy, west, strips[strip], at, 2);
            System.arraycopy(line.xy, east, strips[strip], at + 2, 2);
            strips[strip][at + 4] = (short) (line.one ^ line.other);
            filled[strip] += 5;
        }
    }

    /** Coming from south of the frame, each line that is crossed swaps one of its units for the other. */
    int unitOn(double longitude, double latitude) {
        double x = inside((longitude - frame.west()) * Atlas.STEPS);
        double y = inside((latitude - frame.south()) * Atlas.STEPS);
        short[] s = strips[(int) x / STRIP];
        int unit = Atlas.SEA;
        for (int k = 0; k < s.length; k += 5) {
            if (s[k] <= x && x < s[k + 2] && (y - s[k + 1]) * (s[k + 2] - s[k]) > (x - s[k]) * (s[k + 3] - s[k + 1])) {
                unit ^= s[k + 4];
            }
        }
        return unit;
    }

    private static double inside(double steps) {
        return Math.max(1e-6, Math.min(SIDE - 1e-6, steps));
    }

    List<Stretch> stretches() {
        List<Stretch> known = stretches;
        if (known == null) {
            known = new ArrayList<>();
            for (Line line : lines) {
                Spot[] spots = spots(line.xy);
                for (int k = 0; k < spots.length - 1; k += SEGMENTS_IN_STRETCH) {
                    int end = Math.min(spots.length, k + SEGMENTS_IN_STRETCH + 1);
                    known.add(new Stretch(line.one, line.other, Arrays.copyOfRange(spots, k, end)));
                }
            }
            stretches = known;
        }
        return known;
    }

    private Spot[] spots(short[] xy) {
        List<Spot> spots = new ArrayList<>();
        spots.add(spot(xy[0], xy[1]));
        for (int k = 2; k < xy.length; k += 2) {
            int dx = xy[k] - xy[k - 2];
            int dy = xy[k + 1] - xy[k - 1];
            int parts = Math.max(Math.abs(dx), Math.abs(dy)) / LONGEST_CHORD + 1;
            for (int part = 1; part <= parts; part++) {
                spots.add(spot(xy[k - 2] + (double) dx * part / parts, xy[k - 1] + (double) dy * part / parts));
            }
        }
        return spots.toArray(new Spot[0]);
    }

    private Spot spot(double x, double y) {
        return Spot.at(frame.west() + Atlas.degrees(x), frame.south() + Atlas.degrees(y));
    }
}
