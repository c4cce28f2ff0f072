package org.trigpoint.method;

/** The coordinates at one end of a method. */
enum Space {
    /** X, Y and Z, in metres. */
    GEOCENTRIC(3),
    /** Longitude and latitude, in degrees. */
    GEOGRAPHIC_2D(2),
    /** Longitude and latitude in degrees, and a height in metres. */
    GEOGRAPHIC_3D(3),
    /** Easting and northing, in metres. */
    PLANE(2),
    /** Two ordinates in the CRS's own order and unit, which the coefficients allow for. */
    ORDINATES(2),
    /** A height or a depth, in metres. */
    VERTICAL(1);

    final int dimension;

    Space(int dimension) {
        this.dimension = dimension;
    }

    boolean isAngular() {
        return this == GEOGRAPHIC_2D || this == GEOGRAPHIC_3D;
    }
}
