/** The mathematics of map projections. It is plain Java, and may use {@code geodesy} alone. */
package org.trigpoint.geodesy.projection;
