/** The conic and pseudoconic projections of EPSG's methods. */
package org.trigpoint.geodesy.projection.conic;
