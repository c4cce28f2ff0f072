/**
 * The projections of {@code geodesy.atlas}, as GeoTools' methods and transforms. Serialised CRSs name these classes. It
 * may use what {@code geotools} may.
 */
package org.trigpoint.geotools.atlas;
