/** The list of known grids, and the store that finds them in folders and in the JAR. It may use {@code grid} and {@code grid.format}. */
package org.trigpoint.grid.store;
