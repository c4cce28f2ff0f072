package org.trigpoint.cli.crs;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.trigpoint.code.CodeEntry;

/** The CRSs of {@code usual.txt}, which a search lists first. */
final class UsualCrss {
    static final List<Pattern> NAMES = read();

    private UsualCrss() {}

    static boolean has(CodeEntry entry) {
        String name = entry.name();
        return entry.authority().equals("EPSG")
                && entry.kind().isHorizontal()
                && NAMES.stream().anyMatch(usual -> usual.matcher(name).matches());
    }

    private static List<Pattern> read() {
        try (InputStream in = Objects.requireNonNull(UsualCrss.class.getResourceAsStream("usual.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isEmpty() && !line.startsWith("#"))
                    .map(line -> Pattern.compile(
                            Pattern.quote(line).replace("*", "\\E.*\\Q").replace("?", "\\E.\\Q")))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
