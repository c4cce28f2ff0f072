/**
 * The codes of CRSs: an index of every authority's, the definitions of those that GeoTools lacks, and the search for
 * the code of a CRS that has none. The tables are read when they are first needed. It may use {@code text} and
 * {@code recognition}, but not the planner.
 */
package org.trigpoint.code;
