/** Triangulations, and the search for the triangle that holds a point. */
package org.trigpoint.grid.mesh;
