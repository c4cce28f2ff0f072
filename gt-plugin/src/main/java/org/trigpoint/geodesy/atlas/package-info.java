/**
 * The projections of PROJ's manual. Each is a row of {@code atlas.tsv} and a case in its family's class, where it is
 * written for a semi-major axis of 1 and in radians. "Evenden" is G. Evenden, libproj4: A Comprehensive Library of
 * Cartographic Projection Functions; "Snyder" is USGS Professional Paper 1395. A constant that the literature gives
 * rounded is rounded as PROJ's results show it to be, since the data in these projections were made with PROJ.
 */
package org.trigpoint.geodesy.atlas;
