package org.trigpoint.grid.store;

/**
 * Where a grid would be read from.
 *
 * @param fileName the published file, or for an embedded grid the one that it was made from
 * @param origin {@link #EMBEDDED}, or the file's path
 */
public record GridSource(String fileName, String origin) {
    public static final String EMBEDDED = "embedded";

    public boolean isEmbedded() {
        return origin.equals(EMBEDDED);
    }
}
