package org.trigpoint.national;

import java.util.List;
import org.trigpoint.chain.Overlay;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.store.KnownGrid;

/**
 * A procedure as it runs with the grids at hand.
 *
 * @param accuracy in metres, as the agency or EPSG quotes it for what actually runs
 * @param description the steps from the national datum to ETRS89, and what happens outside the area
 * @param grids those that the procedure wants, whether or not they are at hand
 */
public record InstalledRoute(
        Overlay route, double accuracy, String area, Region region, String description, List<KnownGrid> grids) {}
