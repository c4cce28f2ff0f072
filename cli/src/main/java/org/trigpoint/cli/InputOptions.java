package org.trigpoint.cli;

import java.nio.charset.Charset;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.trigpoint.cli.crs.Crs;
import org.trigpoint.cli.layout.Hints;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Separator;
import picocli.CommandLine.Option;

/** What settles an input that cannot be recognised, or is ambiguous. */
final class InputOptions {
    @Option(
            names = {"--east", "--lon"},
            paramLabel = "COLUMN",
            description = "The easting, westing or longitude, by name or by number from 1.")
    private @Nullable String east;

    @Option(
            names = {"--north", "--lat"},
            paramLabel = "COLUMN",
            description = "The northing, southing or latitude.")
    private @Nullable String north;

    @Option(names = "--height", paramLabel = "COLUMN", description = "The height, for a 3D source.")
    private @Nullable String height;

    @Option(
            names = {"--point", "--gridref"},
            paramLabel = "COLUMN",
            description = "Both in one cell: two numbers, WKT, or a British or Irish grid reference.")
    private @Nullable String position;

    @Option(names = "--wkt", paramLabel = "COLUMN", description = "Geometries that stay WKT, even if they are points.")
    private @Nullable String wkt;

    @Option(
            names = "--order",
            paramLabel = "ORDER",
            description = "east-north or north-east, for two numbers in one cell or a table with no header.")
    private @Nullable String order;

    @Option(
            names = "--zone",
            paramLabel = "COLUMN",
            description = "Each row's UTM zone, or none to ignore such a column.")
    private @Nullable String zone;

    @Option(names = "--height-unit", paramLabel = "UNIT", description = "Of the input: m, cm, mm, km, ft or ftUS.")
    private @Nullable String heightUnit;

    @Option(names = "--letter-o", paramLabel = "SIDE", description = "east or west: what the hemisphere O means.")
    private @Nullable String letterO;

    @Option(names = "--delimiter", paramLabel = "NAME", description = "comma, semicolon, tab, pipe or space.")
    private @Nullable String delimiter;

    @Option(names = "--decimal", paramLabel = "MARK", description = "point or comma. The other one parts thousands.")
    private @Nullable String decimal;

    @Option(names = "--encoding", paramLabel = "NAME", description = "Such as windows-1250 or UTF-16LE.")
    private @Nullable String encoding;

    @Option(names = "--skip", paramLabel = "LINES", description = "Ignore so many lines at the start.")
    private int skip;

    Hints hints(Crs source, @Nullable String epoch, boolean heightOptional) {
        if ((east == null) != (north == null)) {
            throw new InputException("give --east and --north together");
        }
        if (Stream.of(east, position, wkt).filter(Objects::nonNull).count() > 1) {
            throw new InputException(
                    "--point, --gridref and --wkt stand for --east and --north: give one or the other");
        }
        if ((height != null || heightUnit != null) && source.dimension() == 2) {
            throw new InputException((height != null ? "--height" : "--height-unit") + " needs a 3D source, and "
                    + source.title() + " is 2D");
        }
        if (skip < 0) {
            throw new InputException("--skip cannot be negative");
        }
        Separator separator = delimiter == null ? null : separator(delimiter);
        return new Hints(
                separator,
                decimalMark(),
                skip,
                east,
                north,
                height,
                wkt != null ? wkt : position,
                wkt != null,
                isFirst("--order", order, "east-north", "north-east"),
                isFirst("--letter-o", letterO, "west", "east"),
                zone,
                heightUnit,
                epoch,
                heightOptional);
    }

    private static @Nullable Boolean isFirst(String option, @Nullable String value, String first, String second) {
        if (value != null && !value.equalsIgnoreCase(first) && !value.equalsIgnoreCase(second)) {
            throw new InputException(option + " must be " + first + " or " + second);
        }
        return value == null ? null : Boolean.valueOf(value.equalsIgnoreCase(first));
    }

    private static Separator separator(String name) {
        return switch (name.toLowerCase(Locale.ROOT)) {
            case "comma", "," -> Separator.COMMA;
            case "semicolon", ";" -> Separator.SEMICOLON;
            case "tab", "\t", "\\t" -> Separator.TAB;
            case "pipe", "|" -> Separator.PIPE;
            case "space", " " -> Separator.SPACE;
            default -> throw new InputException("--delimiter must be comma, semicolon, tab, pipe or space");
        };
    }

    private @Nullable Character decimalMark() {
        if (decimal == null) {
            return null;
        }
        return switch (decimal.toLowerCase(Locale.ROOT)) {
            case "point", "." -> '.';
            case "comma", "," -> ',';
            default -> throw new InputException("--decimal must be point or comma");
        };
    }

    @Nullable
    Charset charset() {
        try {
            Charset charset = encoding == null ? null : Charset.forName(encoding);
            if (charset == null || charset.canEncode()) {
                return charset;
            }
            throw new InputException("--encoding: " + encoding + " cannot be written");
        } catch (IllegalArgumentException e) {
            throw new InputException("--encoding: " + encoding + " is unknown; try windows-1252 or windows-1250");
        }
    }
}
