package org.trigpoint.grid;

/** What a grid's axes and bands mean. Every reader converts its format's conventions to these. */
public enum GridKind {
    /** Axes: longitude and latitude in degrees. Bands: the shift east, then north, in arc-seconds. */
    GEOGRAPHIC_SHIFT,
    /** Axes: easting and northing in metres. Bands: the shift east, then north, in metres, less any constant offset. */
    PROJECTED_SHIFT,
    /** Axes: longitude and latitude in degrees. One band, in metres: a surface's height above the ellipsoid, or an offset between two height systems. */
    GEOGRAPHIC_HEIGHT,
    /** Axes: easting and northing in metres. Bands: the surface's height above the ellipsoid, then OS's datum flag. */
    PROJECTED_HEIGHT,
    /** Axes: longitude and latitude in degrees, on the target datum. Bands: the translation along X, Y and Z, in metres. */
    GEOCENTRIC_SHIFT,
    /** Axes: longitude and latitude in degrees. Bands: the ground's speed east, north and up, in millimetres a year. */
    VELOCITY,
    /** Axes: longitude and latitude in degrees. Bands: a patch's displacement east, north and up, in metres. */
    DISPLACEMENT,
    /** No values of its own, but a list of patches. */
    DEFORMATION_MODEL,
    /** Triangles in degrees or metres, with the shift east and north in the same unit. */
    SHIFT_TRIANGULATION,
    /** Triangles in degrees or metres, with an offset between two height systems in metres. */
    HEIGHT_TRIANGULATION;

    /** Whether {@link GridSet#shift} serves it. */
    public boolean isShift() {
        return this == GEOGRAPHIC_SHIFT || this == PROJECTED_SHIFT || this == SHIFT_TRIANGULATION;
    }

    /** Whether it is a lattice of longitude and latitude. */
    public boolean isGeographic() {
        return this == GEOGRAPHIC_SHIFT || this == GEOGRAPHIC_HEIGHT || this == DISPLACEMENT || hasVectors();
    }

    /** Whether it is one lattice of three bands, which {@link GridSet#component} serves. */
    public boolean hasVectors() {
        return this == GEOCENTRIC_SHIFT || this == VELOCITY;
    }
}
