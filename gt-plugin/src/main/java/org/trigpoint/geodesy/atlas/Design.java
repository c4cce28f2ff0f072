package org.trigpoint.geodesy.atlas;

import java.util.List;

/**
 * A row of {@code atlas.tsv}, whose head explains the columns.
 *
 * @param words what it takes that is not a number: {@code no_cut}, or each of {@code orient=isea} and {@code orient=pole}
 */
public record Design(String proj, String family, String title, List<Key> keys, List<String> words) {}
