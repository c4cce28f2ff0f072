/** EPSG's projections for a city, an island or a small country. */
package org.trigpoint.geodesy.projection.local;
