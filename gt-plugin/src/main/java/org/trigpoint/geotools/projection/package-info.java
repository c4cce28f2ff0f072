/**
 * The map projections that GeoTools lacks, as its providers and transforms. Serialised CRSs name these classes. It may use
 * what {@code geotools} may.
 */
package org.trigpoint.geotools.projection;
