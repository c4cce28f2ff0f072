/**
 * EPSG's transformations between datums as a graph, searched by area and accuracy, and a path through it as steps. It
 * may use {@code geodesy}, {@code method} and {@code geotools}, and knows nothing of countries, grids or the planner.
 */
package org.trigpoint.epsg;
