package org.trigpoint.geodesy;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A box of longitude and latitude, in degrees. */
public record Region(double west, double south, double east, double north) {
    /** Of latitude; near enough for margins and tolerances. */
    public static final double METRES_PER_DEGREE = 111_200;

    public boolean contains(double longitude, double latitude) {
        return longitude >= west && longitude <= east && latitude >= south && latitude <= north;
    }

    /** The length of a degree of longitude across the middle. */
    public double metresPerDegreeEast() {
        return METRES_PER_DEGREE * Math.cos(Math.toRadians((south + north) / 2));
    }

    public Region grownBy(double metres) {
        double longitude = metres / metresPerDegreeEast();
        double latitude = metres / METRES_PER_DEGREE;
        return new Region(west - longitude, south - latitude, east + longitude, north + latitude);
    }

    public Optional<Region> intersection(Region other) {
        Region common = new Region(
                Math.max(west, other.west),
                Math.max(south, other.south),
                Math.min(east, other.east),
                Math.min(north, other.north));
        return common.west < common.east && common.south < common.north ? Optional.of(common) : Optional.empty();
    }

    /** Written out, as in the other records that a JVM's first transform compares: the implicit ones take it 25 ms. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Region that
                && Double.compare(west, that.west) == 0
                && Double.compare(south, that.south) == 0
                && Double.compare(east, that.east) == 0
                && Double.compare(north, that.north) == 0;
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(new double[] {west, south, east, north});
    }
}
