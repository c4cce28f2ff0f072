package org.trigpoint.national.agency;

import java.util.function.UnaryOperator;
import org.trigpoint.chain.Step;
import org.trigpoint.chain.Tileable;
import org.trigpoint.geodesy.Formula;
import org.trigpoint.geodesy.GeocentricShift;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.projection.Angles;

/**
 * ČÚZK feeds EPSG:5226 with a point's real height. The two ellipsoids' normals lean apart, so this moves the ETRS89
 * position by about 2 cm a kilometre from the one for Bessel height 0. This mapping adds that to the planar route's
 * result. It does nothing for a NaN height, or in Slovakia, whose route is defined at height 0.
 */
public final class CzechHeightEffect implements Tileable {
    public static final String METHOD = "S-JTSK height effect";

    /** The Czech quasi-geoid is within 4 m of this, which moves a position by under 0.1 mm. */
    static final double TYPICAL_GEOID_HEIGHT = 45;

    private static final GeocentricShift FROM_ETRS89 = SJtsk.CZECH.inverse();
    private static final double UPPER_HEIGHT = 1000;
    private static final double RADIUS = 6_380_000;

    private final double datumHeight;
    private final Formula toEllipsoid;
    private final Formula toUpperHeight;

    private CzechHeightEffect(double datumHeight, Formula toEllipsoid, Formula toUpperHeight) {
        this.datumHeight = datumHeight;
        this.toEllipsoid = toEllipsoid;
        this.toUpperHeight = toUpperHeight;
    }

    /** The effect for heights whose zero is this far above the ellipsoid. */
    public static Step step(double datumHeight) {
        Mapping effect = new CzechHeightEffect(datumHeight, alongBesselNormal(0), alongBesselNormal(UPPER_HEIGHT));
        return Step.exact(effect);
    }

    private static Formula alongBesselNormal(double etrs89Height) {
        return (p, i) -> {
            FROM_ETRS89.applyAtTargetHeight(p, i, 0);
            SJtsk.CZECH.applyAtTargetHeight(p, i, etrs89Height);
        };
    }

    @Override
    public Mapping withTiles(UnaryOperator<Formula> tiler) {
        return new CzechHeightEffect(datumHeight, tiler.apply(toEllipsoid), tiler.apply(toUpperHeight));
    }

    @Override
    public void forward(double[] p, int i) {
        move(p, i, 1);
    }

    /** The move is centimetres and changes by parts in a million across them, so it serves for both ways. */
    @Override
    public void inverse(double[] p, int i) {
        move(p, i, -1);
    }

    private void move(double[] p, int i, int sign) {
        double longitude = p[i];
        double latitude = p[i + 1];
        double height = p[i + 2] + datumHeight;
        double weight = sign * CzechSlovakBorder.czechWeight(longitude, latitude);
        if (!(height > -RADIUS / 2 && Double.isFinite(height + longitude)) || weight == 0) {
            return;
        }
        toEllipsoid.apply(p, i);
        double lowLongitude = p[i];
        double lowLatitude = p[i + 1];
        p[i] = longitude;
        p[i + 1] = latitude;
        toUpperHeight.apply(p, i);
        // The angle is a length that is linear in height, seen from the centre of curvature.
        double rise = height / UPPER_HEIGHT * (RADIUS + UPPER_HEIGHT) / (RADIUS + height);
        double east = Angles.wrap(lowLongitude - longitude) + rise * Angles.wrap(p[i] - lowLongitude);
        p[i] = longitude + weight * east;
        p[i + 1] = latitude + weight * (lowLatitude - latitude + rise * (p[i + 1] - lowLatitude));
    }
}
