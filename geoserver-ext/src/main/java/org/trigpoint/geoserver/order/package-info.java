/** Compound CRSs that EPSG defines north first, whose data and requests come in either axis order. */
package org.trigpoint.geoserver.order;
