package org.trigpoint.national;

import org.trigpoint.catalogue.Link;
import org.trigpoint.chain.Overlay;
import org.trigpoint.geodesy.Region;

/**
 * A link as it runs with the grids at hand.
 *
 * @param overlay from the source's longitude and latitude to the target's, continuous over the whole globe
 * @param accuracy in metres, as the agency or EPSG quotes it for what actually runs
 * @param description its steps, and what happens outside its area
 * @param isFallback whether it has none of the grids that it wants
 */
public record InstalledLink(
        Overlay overlay, double accuracy, String area, Region region, String description, boolean isFallback) {
    /** As the catalogue has it. */
    public static InstalledLink official(Link link, Overlay overlay, String description) {
        return new InstalledLink(overlay, link.accuracy(), link.area(), link.box(), description, false);
    }

    public static InstalledLink fallback(Link link, Overlay overlay, double accuracy, String description) {
        return new InstalledLink(overlay, accuracy, link.area(), link.box(), description, true);
    }

    public InstalledLink noBetterThan(double metres) {
        return new InstalledLink(overlay, Math.max(accuracy, metres), area, region, description, isFallback);
    }
}
