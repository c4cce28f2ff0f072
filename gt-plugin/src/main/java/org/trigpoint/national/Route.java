package org.trigpoint.national;

import java.util.List;
import org.trigpoint.chain.Step;
import org.trigpoint.fast.Lane;
import org.trigpoint.fast.Part;
import org.trigpoint.geodesy.Mapping;

/** From a national datum's longitude and latitude to those of ETRS89, continuous over the whole globe. */
public interface Route extends Mapping {
    /** The pieces of the route that need no blending, in the forward direction. */
    List<Lane> lanes();

    /** For a point on the national datum: 1 where the route is official, 0 where it is the fallback. */
    double officialShare(double[] p, int i);

    default Part asPart() {
        return new Part(Step.of(this, Step.Kind.EXACT), lanes());
    }
}
