package org.trigpoint.cli.convert;

import org.geotools.api.referencing.FactoryException;
import org.trigpoint.cli.crs.Crs;

/** Makes the converter for a pair, as the options ask. */
public interface Planner {
    PointConverter converter(Crs source, Crs target) throws FactoryException;
}
