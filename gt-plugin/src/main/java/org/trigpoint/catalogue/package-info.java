/**
 * The catalogue: which datums are linked, by which grid or procedure, and the way along those links from one datum to
 * another. It is data and plain Java. It may use {@code geodesy} and the list of grids, and opens none of them.
 */
package org.trigpoint.catalogue;
