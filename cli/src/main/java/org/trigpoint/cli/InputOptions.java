package org.trigpoint.cli;

import java.nio.charset.Charset;
import java.util.Locale;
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
            description = "Both in one cell: POINT (x y), or a British or Irish grid reference.")
    private @Nullable String position;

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
        if (position != null && east != null) {
            throw new InputException("--point and --gridref stand for --east and --north: give one or the other");
        }
        if (height != null && source.dimension() == 2) {
            throw new InputException("--height needs a 3D source, and " + source.title() + " is 2D");
        }
        if (skip < 0) {
            throw new InputException("--skip cannot be negative");
        }
        Separator separator = delimiter == null ? null : separator(delimiter);
        return new Hints(separator, decimalMark(), skip, east, north, height, position, epoch, heightOptional);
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
