package org.trigpoint.cli.layout;

import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.text.Separator;

/** What the user has said about the input. A column is a name or a number from 1; null leaves it to be found. */
public record Hints(
        @Nullable Separator separator,
        @Nullable Character decimalMark,
        int skippedLines,
        @Nullable String east,
        @Nullable String north,
        @Nullable String height,
        @Nullable String gridReference) {

    boolean namesPosition() {
        return east != null || gridReference != null;
    }
}
