package org.trigpoint.geodesy.projection;

/**
 * A transverse Mercator whose inverse stops at the poles' northings, as GeoTools' own does. The true projection carries on
 * down the far side of the globe, where a world-wide envelope's samples would all miss the high latitudes.
 */
public final class PoleBounded implements PlaneProjection {
    private final KruegerTransverseMercator projection;
    private final double southPole;
    private final double northPole;

    public PoleBounded(KruegerTransverseMercator projection) {
        double[] poles = {0, -90, 0, 90};
        projection.forward(poles, 0);
        projection.forward(poles, 2);
        this.projection = projection;
        this.southPole = poles[1];
        this.northPole = poles[3];
    }

    @Override
    public void forward(double[] p, int i) {
        projection.forward(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        p[i + 1] = Math.min(Math.max(p[i + 1], southPole), northPole);
        projection.inverse(p, i);
    }
}
