/**
 * Vector layers in a 3D CRS. Stock GeoServer finds no operation for most of these, and gives up. Once there is one, it runs
 * on into code that fails a whole map, matches no features, or drops a height and says nothing. Layers in 2D pass untouched.
 */
package org.trigpoint.geoserver.heights;
