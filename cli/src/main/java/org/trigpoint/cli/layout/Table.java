package org.trigpoint.cli.layout;

import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.Terminal;
import org.trigpoint.cli.crs.Area;
import org.trigpoint.cli.crs.Crs;

/**
 * What is known of the input once its columns are found, from which to settle how their cells are read.
 *
 * @param area what the source and the target share
 */
record Table(
        Sample sample,
        @Nullable Header header,
        Columns columns,
        Crs source,
        Area area,
        Hints hints,
        Terminal terminal) {
    void note(String message) {
        terminal.note(message);
    }

    void warn(String message) {
        terminal.warn(message);
    }
}
