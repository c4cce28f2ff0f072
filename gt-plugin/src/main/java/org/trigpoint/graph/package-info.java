/**
 * Datums as nodes and the ways between them as edges, with the one search for routes along them. It may use
 * {@code geodesy}, {@code place} and {@code geotools}, and knows nothing of countries, grids or the planner.
 */
package org.trigpoint.graph;
