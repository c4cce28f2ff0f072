/** A layer in a 3D CRS, its CRS and its geometries, as both the mending of heights and that of axis order see them. */
package org.trigpoint.geoserver.layer;
