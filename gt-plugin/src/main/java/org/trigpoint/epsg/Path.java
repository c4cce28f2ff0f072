package org.trigpoint.epsg;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.trigpoint.geodesy.Region;

/**
 * EPSG transformations that run one after another.
 *
 * @param area the part of the box asked for in which all of them hold
 */
public record Path(List<Hop> hops, Region area) {
    /** In metres: the sum of the hops'. NaN if EPSG does not know one of them. */
    public double accuracy() {
        return hops.stream().anyMatch(hop -> hop.accuracy() >= Hop.UNKNOWN_ACCURACY) ? Double.NaN : cost();
    }

    /** Rounded, so that 0.1 + 0.2 is declared as 0.3 and the order of the hops breaks no tie. */
    double cost() {
        return Math.rint(hops.stream().mapToDouble(Hop::accuracy).sum() * 1e6) / 1e6;
    }

    /** The code of the datum at which it ends. */
    public int end() {
        return hops.get(hops.size() - 1).to();
    }

    public Path reversed() {
        List<Hop> back = new ArrayList<>();
        hops.forEach(hop -> back.add(0, hop.back()));
        return new Path(List.copyOf(back), area);
    }

    /**
     * On degrees east of Greenwich, degrees north and metres up.
     *
     * @param solid whether z is an ellipsoidal height, to be shifted too
     */
    public List<MathTransform> steps(boolean solid, OptionalDouble epoch) throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        for (Hop hop : hops) {
            steps.addAll(HopSteps.of(hop, solid, epoch));
        }
        return steps;
    }

    /** In two dimensions and with no epoch, so as to agree with what GeoTools makes of the same operations. */
    public List<MathTransform> stepsAsInGeoTools() throws FactoryException {
        List<MathTransform> steps = new ArrayList<>();
        for (Hop hop : hops) {
            steps.addAll(HopSteps.asInGeoTools(hop));
        }
        return steps;
    }

    public String title() {
        return hops.stream().map(Hop::title).collect(Collectors.joining(", then "));
    }

    public boolean needsEpoch() {
        return hops.stream().anyMatch(Hop::needsEpoch);
    }
}
