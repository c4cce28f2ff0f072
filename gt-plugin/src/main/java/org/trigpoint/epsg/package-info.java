/**
 * EPSG's transformations between geodetic datums as a graph, searched by area and accuracy. It may use {@code geodesy},
 * JDBC and GeoTools' referencing module, and knows nothing of countries, grids or the planner.
 */
package org.trigpoint.epsg;
