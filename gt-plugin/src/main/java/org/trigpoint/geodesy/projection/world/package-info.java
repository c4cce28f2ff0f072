/** The world maps that GeoTools has, but gets wrong. */
package org.trigpoint.geodesy.projection.world;
