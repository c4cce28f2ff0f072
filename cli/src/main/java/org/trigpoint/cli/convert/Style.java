package org.trigpoint.cli.convert;

import org.jspecify.annotations.Nullable;

/** What the user has asked of the output. Null decimals mean enough for 0.1 mm. */
public record Style(
        Notation notation,
        @Nullable Integer decimals,
        boolean dutch,
        boolean eastFirst,
        boolean route,
        boolean heightDatum) {}
