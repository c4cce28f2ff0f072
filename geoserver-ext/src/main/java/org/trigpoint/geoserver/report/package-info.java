/** The report on every layer. It reads GeoServer's catalogue and settings, and opens no store. */
package org.trigpoint.geoserver.report;
