package org.trigpoint.grid.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.store.KnownGrid.Download;
import org.trigpoint.grid.store.KnownGrid.Form;

/**
 * Reads {@code grids/grids.tsv}. Every error names its line. A | separates the items in a cell. The columns are:
 *
 * <pre>
 * id, country, title: the name that the catalogue and the command use; an ISO code or world; the name in messages.
 * native, rounded, resampled: the accepted file names, best first, by how close they are to the agency's values.
 * cited: EPSG's names for forms that are not read.
 * file, bytes, sha256, address: the downloads, best first. The address may be of a zip that holds the file.
 * licence, credit: as the publisher states them.
 * holds: what a sound file holds; a second item describes a form of another kind. It is a kind (geographic-shift,
 *   projected-shift, geocentric-shift, geographic-height, projected-height, shift-triangulation or
 *   height-triangulation), and then any of these words:
 *   x=, y=: the range that the file must lie in, in degrees or metres, in the turn that puts its middle within 180.
 *   values=: a range for each band, narrow enough to notice a reversed sign. For a geographic shift it is east then
 *     north in arc-seconds, and else in the file's unit.
 *   gaps, part-cells: nodes may lack values; with part-cells, a height is given in a cell that lacks some corners.
 *   zero-padded, runaway: two zeros, or values out of range, are not real.
 *   biquadratic: the interpolation. irish-spacing: a row spacing of 0.013333 degrees stands for 1/75.
 * </pre>
 */
final class GridList {
    static final String HEADER =
            "id\tcountry\ttitle\tholds\tnative\trounded\tresampled\tcited\tfile\tbytes\tsha256\taddress\tlicence\tcredit";
    private static final int COLUMNS = 14;

    private final List<KnownGrid> grids;
    private final Map<String, KnownGrid> byId = new HashMap<>();
    private volatile @Nullable Map<String, KnownGrid> byName;

    /** Does no more than it must, since the first transform waits for it. The build also calls {@link #check}. */
    GridList(String text) {
        String[] lines = text.stripTrailing().split("\n", -1);
        if (!lines[0].strip().equals(HEADER)) {
            throw wrong(1, "the columns should be " + HEADER.replace('\t', ' '));
        }
        List<KnownGrid> rows = new ArrayList<>();
        for (int line = 2; line <= lines.length; line++) {
            try {
                KnownGrid grid = parse(lines[line - 1].split("\t", -1));
                require(byId.put(key(grid.id()), grid) == null, "an earlier row has this id");
                rows.add(grid);
            } catch (IllegalArgumentException e) {
                throw wrong(line, e.getMessage());
            }
        }
        grids = List.copyOf(rows);
    }

    static GridList bundled() {
        String name = "/META-INF/trigpoint/grids.tsv";
        try (InputStream in = Objects.requireNonNull(GridList.class.getResourceAsStream(name), name)) {
            return new GridList(new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    List<KnownGrid> grids() {
        return grids;
    }

    @Nullable
    KnownGrid withId(String id) {
        return byId.get(key(id));
    }

    /** The first grid that has this among its accepted or cited names. */
    @Nullable
    KnownGrid withName(String name) {
        Map<String, KnownGrid> index = byName;
        if (index == null) {
            index = new HashMap<>();
            for (KnownGrid grid : grids) {
                for (String known : names(grid)) {
                    index.putIfAbsent(key(known), grid);
                }
            }
            byName = index;
        }
        return index.get(key(name));
    }

    /** More than one for OS's data file. */
    List<KnownGrid> downloadedAs(String fileName) {
        List<KnownGrid> held = new ArrayList<>();
        for (KnownGrid grid : grids) {
            for (Download source : grid.sources()) {
                if (source.fileName().equals(fileName)) {
                    held.add(grid);
                }
            }
        }
        return held;
    }

    private static KnownGrid parse(String[] cells) {
        require(cells.length == COLUMNS, "it has the wrong number of columns");
        List<Form> forms = new ArrayList<>();
        int column = 4;
        for (Fidelity fidelity : Fidelity.values()) {
            for (String name : list(cells[column++])) {
                forms.add(new Form(name, fidelity));
            }
        }
        List<String> files = list(cells[8]);
        List<String> sizes = list(cells[9]);
        List<String> checksums = list(cells[10]);
        List<String> addresses = list(cells[11]);
        int count = files.size();
        require(
                count > 0 && sizes.size() == count && checksums.size() == count && addresses.size() == count,
                "each download needs a file, a size, a checksum and an address");
        List<Download> sources = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            sources.add(new Download(files.get(i), Long.parseLong(sizes.get(i)), checksums.get(i), addresses.get(i)));
        }
        return new KnownGrid(
                cells[0], cells[1], cells[2], cells[3], forms, list(cells[7]), sources, cells[12], cells[13].strip());
    }

    /** Throws IllegalArgumentException at the first row that cannot be right. */
    void check() {
        for (int row = 0; row < grids.size(); row++) {
            try {
                check(grids.get(row));
            } catch (IllegalArgumentException e) {
                throw wrong(row + 2, e.getMessage());
            }
        }
    }

    private void check(KnownGrid grid) {
        require(grid.id().matches("[\\w.-]+"), "an id has only letters, digits, '_', '.' and '-'");
        require(
                grid.country().equals("world")
                        || List.of(Locale.getISOCountries()).stream()
                                .anyMatch(code -> key(code).equals(grid.country())),
                "the country is neither a lower-case ISO code nor 'world'");
        require(
                !grid.title().isBlank()
                        && !grid.licence().isBlank()
                        && !grid.credit().isBlank(),
                "it lacks a title, a licence or a credit");
        grid.plausibility();
        for (String name : grid.fileNames()) {
            require(GridReaders.hasReaderFor(name), "no reader takes " + name);
        }
        for (String name : names(grid)) {
            // One file can hold two grids only if their kinds tell them apart.
            KnownGrid first = Objects.requireNonNull(withName(name));
            require(first.equals(grid) || first.kind() != grid.kind(), name + " is also a name of " + first.id());
        }
        for (Download source : grid.sources()) {
            require(grid.fileNames().contains(source.fileName()), source.fileName() + " is not an accepted name");
            require(source.size() > 0, "the size is not positive");
            require(source.sha256().matches("[0-9a-f]{64}"), "a SHA-256 has 64 lower-case hexadecimal digits");
            require("https".equals(URI.create(source.address()).getScheme()), "the address is not https");
        }
    }

    private static List<String> names(KnownGrid grid) {
        List<String> names = new ArrayList<>(grid.citedNames());
        for (Form form : grid.forms()) {
            names.add(form.fileName());
        }
        return names;
    }

    private static List<String> list(String cell) {
        return cell.isEmpty() ? List.of() : List.of(cell.split("\\|", -1));
    }

    private static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    private static void require(boolean holds, String problem) {
        if (!holds) {
            throw new IllegalArgumentException(problem);
        }
    }

    private static IllegalArgumentException wrong(int line, @Nullable String problem) {
        return new IllegalArgumentException("grids/grids.tsv, line " + line + ": " + problem);
    }
}
