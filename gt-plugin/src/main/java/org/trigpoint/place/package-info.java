/**
 * Where an operation holds: territories with real borders. Plain Java, which may use {@code geodesy} alone. A territory
 * makes no claim about sovereignty. docs/reference/territories.md has the sources and limits.
 *
 * <h2>Method</h2>
 *
 * A weight is a fade of how far a point is past the edge. For land that is {@code max(own, box) - any}, where the three
 * are its distances to the units' land, to the box and to any land. Each is a chord of a sphere, so it is continuous at
 * the poles and the antimeridian, and changes no faster than the point moves. That gives {@code Zone} its bounds for a
 * whole square, and {@code Cells} remembers them.
 *
 * <h2>The format of borders.bin</h2>
 *
 * {@code BorderWriter}, among the tests, writes it. The JAR compresses it. Each number is a zigzag varint, a text is its
 * length and its UTF-8, and coordinates are in 1/500 degree.
 *
 * <ol>
 *   <li>The number of units, then each one's code and name, in the order of the codes. The first is unit 1.
 *   <li>For each tile of 5 degrees, in rows from the south-west: the number of its pieces of land; for each its unit,
 *       its west and south from the tile's corner, its width and its height; and the length of the tile's lines in bytes.
 *   <li>The lines of each tile: the unit on one side, the unit on the other (0 for the sea or the tile's frame), the
 *       number of points, and each point as a step from the one before. A tile starts at its south-west corner.
 * </ol>
 */
package org.trigpoint.place;
