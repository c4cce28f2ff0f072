/**
 * Chains of steps as GeoTools' transforms, with their WKT and serialised forms, which fix this package's name. It may use
 * GeoTools and the plain Java packages, but not {@code planning} or {@code provider}.
 */
package org.trigpoint.geotools;
