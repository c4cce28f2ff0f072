package org.trigpoint.text;

import java.util.List;
import org.geotools.api.referencing.FactoryException;

/** The grids that a text names. */
final class GridFiles {
    private GridFiles() {}

    static Binding binding(List<String> files, Place place) throws FactoryException {
        throw place.error("the grid " + Place.quote(files.get(0)) + " is not supported");
    }
}
