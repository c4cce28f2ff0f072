/**
 * What runs for a link of the catalogue: one class for each national procedure, one for any link that is a grid, and the
 * height models. It is plain Java. It may use {@code geodesy}, {@code chain}, {@code grid} and {@code catalogue}, and the
 * table of EPSG's datums.
 */
package org.trigpoint.national;
