/** The projections that GeoTools gets wrong, and what runs in their place. */
package org.trigpoint.geotools.correction;
