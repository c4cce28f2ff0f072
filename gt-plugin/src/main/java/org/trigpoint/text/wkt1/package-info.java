/** Rewrites ESRI's and GDAL's WKT 1 in the words that GeoTools' parser takes. */
package org.trigpoint.text.wkt1;
