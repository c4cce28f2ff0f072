package org.trigpoint.national;

import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.fast.Lane;
import org.trigpoint.geodesy.Mapping;
import org.trigpoint.geodesy.Region;

/** A route that is one formula everywhere. */
record SmoothRoute(Mapping mapping, Region country, boolean official) implements Route {
    /** Maps of a country show its neighbours too, and those should be quick as well. */
    private static final double SURROUNDINGS_METRES = 600_000;

    static Route official(Mapping mapping, Region country) {
        return new SmoothRoute(mapping, country, true);
    }

    static Route fallback(Mapping mapping, Region country) {
        return new SmoothRoute(mapping, country, false);
    }

    @Override
    public void forward(double[] p, int i) {
        mapping.forward(p, i);
    }

    @Override
    public void inverse(double[] p, int i) {
        mapping.inverse(p, i);
    }

    @Override
    public List<Lane> lanes() {
        return List.of(new Lane(country.grownBy(SURROUNDINGS_METRES), List.of(Step.smooth(mapping))));
    }

    @Override
    public double officialShare(double[] p, int i) {
        return official && country.contains(p[i], p[i + 1]) ? 1 : 0;
    }
}
