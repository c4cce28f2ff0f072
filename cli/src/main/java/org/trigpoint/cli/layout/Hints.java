package org.trigpoint.cli.layout;

import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.text.Separator;

/**
 * What the user has said about the input. A column is a name or a number from 1; null leaves it to be found.
 *
 * @param position a column that holds both coordinates
 * @param keepsWkt whether that column is written as WKT even if it holds only points
 * @param eastFirst the order of two coordinates in one cell, or in a table with no header
 * @param zone a column of UTM zones, or "none"
 * @param heightOptional whether a 3D source may come with no column of heights
 */
public record Hints(
        @Nullable Separator separator,
        @Nullable Character decimalMark,
        int skippedLines,
        @Nullable String east,
        @Nullable String north,
        @Nullable String height,
        @Nullable String position,
        boolean keepsWkt,
        @Nullable Boolean eastFirst,
        @Nullable Boolean oIsWest,
        @Nullable String zone,
        @Nullable String heightUnit,
        @Nullable String epoch,
        boolean heightOptional) {

    boolean namesPosition() {
        return east != null || position != null;
    }
}
