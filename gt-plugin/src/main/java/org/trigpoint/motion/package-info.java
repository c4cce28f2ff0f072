/**
 * The ground's own motion, by velocity grids and deformation models: the rows of {@code grids/motions.tsv} as edges of
 * the graph, and the step that runs them. It knows nothing of the planner, and names no country.
 */
package org.trigpoint.motion;
