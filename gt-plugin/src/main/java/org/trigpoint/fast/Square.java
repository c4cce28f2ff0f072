package org.trigpoint.fast;

/**
 * A square of a {@link Quadtree}, by its centre and half its width.
 *
 * @param depth how often the tree's width was halved
 */
record Square(double x, double y, double half, int depth) {
    /** Whether a point is inside, by so much that rounding cannot put it in a neighbour. */
    boolean holds(double pointX, double pointY) {
        double inner = half * (1 - 1e-9);
        return Math.abs(pointX - x) < inner && Math.abs(pointY - y) < inner;
    }

    /** How many points in a row it holds. */
    int leading(double[] points, int from, int stride, int most) {
        int count = 0;
        for (int i = from; count < most && holds(points[i], points[i + 1]); i += stride) {
            count++;
        }
        return count;
    }

    /** South-west, south-east, north-west or north-east: 0 to 3. */
    int quarterAt(double pointX, double pointY) {
        return (pointX < x ? 0 : 1) + (pointY < y ? 0 : 2);
    }

    Square quarter(int quarter) {
        double offset = half / 2;
        return new Square(
                quarter % 2 == 0 ? x - offset : x + offset, quarter < 2 ? y - offset : y + offset, offset, depth + 1);
    }
}
