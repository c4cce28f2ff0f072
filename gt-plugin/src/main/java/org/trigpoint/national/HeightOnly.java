package org.trigpoint.national;

import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;
import org.trigpoint.geodesy.projection.Angles;

/** What a formula does to z, with the position kept. The formula must change z about one for one. */
public record HeightOnly(Formula formula) implements Mapping {
    /** In metres. A null transformation between GRS 1980 and WGS 84's ellipsoid moves a point by 0.1 mm. */
    private static final double NOTHING = 0.0005;

    public HeightOnly(List<Step> steps) {
        this(Step.sequence(steps));
    }

    public static HeightOnly by(GeocentricShift shift) {
        return new HeightOnly((p, i) -> p[i + 2] = shift.apply(p, i, p[i + 2]));
    }

    /** Whether steps between two datums' longitudes, latitudes and heights leave the area where it is. */
    public static boolean isNull(List<Step> steps, Region area) {
        Formula all = Step.sequence(steps);
        for (double share : new double[] {0.25, 0.75}) {
            double longitude = Angles.wrap(area.west() + share * (area.east() - area.west()));
            double latitude = area.south() + share * (area.north() - area.south());
            double[] p = {longitude, latitude, 0};
            all.apply(p, 0);
            double degrees = Math.abs(p[0] - longitude) + Math.abs(p[1] - latitude);
            if (!(degrees * Region.METRES_PER_DEGREE + Math.abs(p[2]) < NOTHING)) {
                return false;
            }
        }
        return true;
    }

    @Override
    public void forward(double[] p, int i) {
        p[i + 2] = heightAfter(p, i, p[i + 2]);
    }

    /** Heights on two datums differ in scale by 100 ppm at most, so two corrections leave under a micrometre. */
    @Override
    public void inverse(double[] p, int i) {
        double wanted = p[i + 2];
        double guess = 2 * wanted - heightAfter(p, i, wanted);
        p[i + 2] = guess + wanted - heightAfter(p, i, guess);
    }

    private double heightAfter(double[] p, int i, double height) {
        if (Double.isNaN(height)) {
            return height;
        }
        double x = p[i];
        double y = p[i + 1];
        p[i + 2] = height;
        formula.apply(p, i);
        p[i] = x;
        p[i + 1] = y;
        return p[i + 2];
    }
}
