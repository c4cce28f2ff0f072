package org.trigpoint.grid.store;

import org.trigpoint.grid.GridSet;

/**
 * A grid and where it came from.
 *
 * @param fileName the published file, or for an embedded grid the one that it was made from
 * @param origin "embedded", or the file's path
 */
public record LoadedGrid(GridSet content, String fileName, String origin) {}
