/**
 * EPSG's transformation methods that need no file and that GeoTools lacks, and the creation of their operations by code.
 * A method is a row in one of four tables, over the mathematics in {@code geodesy}. This package may use that, chains,
 * the transforms that run them, GeoTools' referencing and JDBC. It knows nothing of the planner.
 */
package org.trigpoint.method;
