package org.trigpoint.chain;

import org.trigpoint.geodesy.Mapping;

/** A change of height whose mapping sees the point's projected position. The longitude and latitude are kept. */
public record Aside(Mapping projection, Mapping height) implements Mapping {
    @Override
    public void forward(double[] p, int i) {
        apply(p, i, false);
    }

    @Override
    public void inverse(double[] p, int i) {
        apply(p, i, true);
    }

    private void apply(double[] p, int i, boolean inverted) {
        double longitude = p[i];
        double latitude = p[i + 1];
        projection.forward(p, i);
        if (inverted) {
            height.inverse(p, i);
        } else {
            height.forward(p, i);
        }
        p[i] = longitude;
        p[i + 1] = latitude;
    }
}
