/**
 * Ellipsoids, Helmert transformations and polynomials, as mappings of points in a {@code double[]}. It is plain Java, and
 * may use nothing of ours but its own projections.
 */
package org.trigpoint.geodesy;
