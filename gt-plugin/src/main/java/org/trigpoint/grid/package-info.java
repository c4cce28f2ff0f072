/** Grids and triangulations as values in memory, and their interpolation. It may use {@code geodesy}, and knows no file format. */
package org.trigpoint.grid;
