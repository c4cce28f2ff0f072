/**
 * Reads a CRS from text. A reader for each of WKT 2, PROJJSON and PROJ strings gives one {@code Model}, from which
 * {@code CrsBuilder} makes GeoTools' objects; WKT 1 is left to GeoTools. It may use GeoTools, Gson's streaming reader,
 * {@code recognition}, and the catalogue and the list of grids, but not the planner.
 */
package org.trigpoint.text;
