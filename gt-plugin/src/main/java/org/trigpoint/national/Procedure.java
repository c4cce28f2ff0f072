package org.trigpoint.national;

import java.util.Optional;
import org.trigpoint.catalogue.Link;
import org.trigpoint.geodesy.Helmert;
import org.trigpoint.grid.DamagedGridException;

/** How a link moves positions. A class may serve several links, which it tells apart by their names. */
public interface Procedure {
    /** From the link's source to its target, with the grids at hand. */
    InstalledLink install(Link link, Installation installation) throws DamagedGridException;

    /**
     * For a link that runs always, the similarity that relates heights above the two ellipsoids. No agency defines such
     * heights, so this does, as in GeoTools.
     */
    Helmert helmert(Link link);

    /** Present if the agency's result depends on the point's height. */
    default Optional<HeightEffect> heightEffect(Link link, Installation installation) {
        return Optional.empty();
    }

    /**
     * A correction on the link's target, for a point whose height is known.
     *
     * @param method the name of a GeoTools method whose one parameter is how far above the ellipsoid z counts from
     * @param typicalGeoidHeight in metres, for a z that is not an ellipsoidal height
     */
    record HeightEffect(String method, double typicalGeoidHeight, String description) {
        public static final String DATUM_HEIGHT = "datum_height";
    }
}
