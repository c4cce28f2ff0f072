package org.trigpoint.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.convert.Notation;
import org.trigpoint.cli.convert.PointWriter;
import org.trigpoint.cli.convert.Style;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.text.InputException;
import picocli.CommandLine.Option;

/** Where and how {@code transform} writes. */
final class OutputOptions {
    @Option(
            names = {"-o", "--output"},
            paramLabel = "FILE",
            description = "Write this file, whole or not at all. It may be the input.")
    private @Nullable Path file;

    @Option(names = "--notation", paramLabel = "NAME", description = "decimal (the default), dd, dm, dms or gridref.")
    private Notation notation = Notation.DECIMAL;

    @Option(names = "--dutch", description = "Write decimal commas, and NB, ZB, OL and WL for the hemispheres.")
    private boolean dutch;

    @Option(
            names = "--decimals",
            paramLabel = "N",
            description = "Decimals of the position. Default: enough for 0.1 mm; whole metres in a grid reference.")
    private @Nullable Integer decimals;

    @Option(names = "--east-first", description = "Write longitude or easting first, whatever the CRS's axis order.")
    private boolean eastFirst;

    @Option(names = "--route", description = "Add a column: official, transition, fallback or geotools.")
    private boolean route;

    @Option(names = "--height-datum", description = "Add a column with the datum of each height.")
    private boolean heightDatum;

    /** Null for standard output. */
    @Nullable
    Path file() {
        return file == null || file.toString().equals("-") ? null : file;
    }

    @Nullable
    Integer decimals() {
        return decimals;
    }

    Style style(Crs target) {
        if (heightDatum && target.dimension() == 2) {
            throw new InputException("--height-datum needs a target with heights, such as EPSG:7405");
        }
        Style style = new Style(notation, decimals, dutch, eastFirst, route, heightDatum);
        PointWriter.check(target, style);
        return style;
    }
}
