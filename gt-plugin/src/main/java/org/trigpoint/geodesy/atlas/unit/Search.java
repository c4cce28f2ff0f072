package org.trigpoint.geodesy.atlas.unit;

import static java.lang.Math.PI;
import static java.lang.Math.abs;
import static java.lang.Math.asin;
import static java.lang.Math.copySign;
import static java.lang.Math.max;
import static java.lang.Math.min;
import static java.lang.Math.sin;
import static java.lang.Math.toRadians;

import java.util.Arrays;

/**
 * The inverse of a projection that has no formula for one: Newton's method, from the nearest nodes of a graticule. It
 * gives the best place that it found, which {@link UnitMap#checked} then accepts or refuses.
 */
public final class Search implements Move {
    /** The graticule has a node about every 10 degrees, and reaches almost to the poles and the antimeridian. */
    private static final int ROWS = 18;

    /** The nearest node may lie across a cut in the map, or round a pole. */
    private static final int STARTS = 5;

    /** Six steps are usual. Beside a singular pole each only halves the miss. */
    private static final int MOST_STEPS = 60;

    private static final int MOST_HALVINGS = 10;
    private static final double DIFFERENCE = 1e-8;

    /** 0.06 micrometres on the Earth. */
    private static final double EXACT = 1e-14;

    private final Move forward;
    private final Xy[] nodes = new Xy[2 * ROWS * ROWS];

    Search(Move forward) {
        this.forward = forward;
        Arrays.setAll(nodes, k -> forward.of(placeOf(k)));
    }

    private static Xy placeOf(int node) {
        int column = node / ROWS;
        return new Xy(
                toRadians(179) * (2.0 * column / (2 * ROWS - 1) - 1),
                toRadians(88) * (2.0 * (node % ROWS) / (ROWS - 1) - 1));
    }

    @Override
    public Xy of(double x, double y) {
        Xy target = new Xy(x, y);
        Xy best = Xy.NONE;
        double bestMiss = Double.POSITIVE_INFINITY;
        int[] tried = new int[STARTS];
        Arrays.fill(tried, -1);
        for (int attempt = 0; attempt < 2 * STARTS && bestMiss > UnitMap.EDGE / 100; attempt++) {
            int start = attempt / 2;
            tried[start] = tried[start] < 0 ? nearest(x, y, tried) : tried[start];
            Xy node = placeOf(tried[start]);
            Xy place = attempt % 2 == 0 ? refine(forward, target, node, PI, UnitMap.POLE) : besideAPole(target, node);
            double miss = forward.of(place).distance(target);
            if (miss < bestMiss) {
                best = place;
                bestMiss = miss;
            }
        }
        return best;
    }

    /** A step may overshoot a pole and stick there, or meet a square root. As a sine, the latitude does neither. */
    private Xy besideAPole(Xy target, Xy start) {
        if (abs(start.y()) < 1) {
            return Xy.NONE;
        }
        Move place = (lambda, v) -> new Xy(lambda, UnitMap.POLE * sin(v));
        return place.of(refine(place.then(forward), target, new Xy(start.x(), asin(start.y() / UnitMap.POLE)), PI, PI));
    }

    private int nearest(double x, double y, int[] tried) {
        int nearest = 0;
        double least = Double.POSITIVE_INFINITY;
        for (int k = 0; k < nodes.length; k++) {
            double dx = nodes[k].x() - x;
            double dy = nodes[k].y() - y;
            if (dx * dx + dy * dy < least && !contains(tried, k)) {
                nearest = k;
                least = dx * dx + dy * dy;
            }
        }
        return nearest;
    }

    private static boolean contains(int[] tried, int node) {
        for (int other : tried) {
            if (other == node) {
                return true;
            }
        }
        return false;
    }

    /** Newton's method, with each step halved until it gains, and held within plus and minus two limits. */
    public static Xy refine(Move move, Xy target, Xy start, double mostU, double mostV) {
        Xy at = start;
        Xy image = move.of(at);
        boolean gained = true;
        for (int step = 0; step < MOST_STEPS && gained && image.distance(target) > EXACT; step++) {
            Xy stride = stride(move, at, image, target);
            gained = false;
            for (int halving = 0; halving < MOST_HALVINGS && !gained; halving++) {
                Xy next = new Xy(
                        max(-mostU, min(mostU, at.x() + stride.x())), max(-mostV, min(mostV, at.y() + stride.y())));
                Xy nextImage = move.of(next);
                gained = nextImage.distance(target) < image.distance(target);
                at = gained ? next : at;
                image = gained ? nextImage : image;
                stride = stride.times(0.5);
            }
        }
        return at;
    }

    /** Differences are taken towards the middle, so that they stay on the globe. */
    private static Xy stride(Move move, Xy at, Xy image, Xy target) {
        double du = -copySign(DIFFERENCE, at.x());
        double dv = -copySign(DIFFERENCE, at.y());
        Xy u = move.of(at.plus(du, 0)).plus(-image.x(), -image.y());
        Xy v = move.of(at.plus(0, dv)).plus(-image.x(), -image.y());
        Xy miss = target.plus(-image.x(), -image.y());
        double determinant = u.x() * v.y() - u.y() * v.x();
        if (determinant == 0) {
            // On a pole that is a point, only the latitude moves it.
            return new Xy(0, dv * (miss.x() * v.x() + miss.y() * v.y()) / (v.x() * v.x() + v.y() * v.y()));
        }
        return new Xy(
                du * (miss.x() * v.y() - miss.y() * v.x()) / determinant,
                dv * (u.x() * miss.y() - u.y() * miss.x()) / determinant);
    }
}
