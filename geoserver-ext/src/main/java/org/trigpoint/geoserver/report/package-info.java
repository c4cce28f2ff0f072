/** The report on every layer. It reads GeoServer's catalogue and settings, and opens a store only for its axis order. */
package org.trigpoint.geoserver.report;
