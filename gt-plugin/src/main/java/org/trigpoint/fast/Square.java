package org.trigpoint.fast;

/**
 * A square of a {@link Quadtree}, by its centre and half its width.
 *
 * @param depth how often the tree's width was halved
 */
record Square(double x, double y, double half, int depth) {
    /** South-west, south-east, north-west or north-east: 0 to 3. */
    Square quarter(int quarter) {
        double offset = half / 2;
        return new Square(
                quarter % 2 == 0 ? x - offset : x + offset, quarter < 2 ? y - offset : y + offset, offset, depth + 1);
    }
}
