/**
 * Says which EPSG datum a CRS is on, however it is spelled, and reads ESRI's WKT as it was meant. It may use GeoTools,
 * and no other package of ours: it knows nothing of countries, grids or routes.
 */
package org.trigpoint.recognition;
