package org.trigpoint.grid;

/** What a grid's axes and bands mean. Every reader converts its format's conventions to these. */
public enum GridKind {
    /** Axes: longitude and latitude in degrees. Bands: the shift east, then north, in arc-seconds. */
    GEOGRAPHIC_SHIFT,
    /** Axes: easting and northing in metres. Bands: the shift east, then north, in metres, less any constant offset. */
    PROJECTED_SHIFT,
    /** Axes: longitude and latitude in degrees. One band: the surface's height above the ellipsoid, in metres. */
    GEOGRAPHIC_HEIGHT,
    /** Axes: easting and northing in metres. Bands: the surface's height above the ellipsoid, then OS's datum flag. */
    PROJECTED_HEIGHT;

    public boolean isGeographic() {
        return this != PROJECTED_SHIFT && this != PROJECTED_HEIGHT;
    }
}
