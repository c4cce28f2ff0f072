package org.trigpoint.grid;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Objects;

/**
 * One row of {@code grids/grids.tsv}: a file that can be downloaded.
 *
 * @param size in bytes
 * @param address of the file itself, or of a zip that holds it; the size and checksum are always the file's own
 */
public record PublishedFile(
        String fileName, List<KnownGrid> grids, long size, String sha256, URI address, String licence, String credit) {
    private static final class Catalogue {
        static final List<PublishedFile> FILES = load();
    }

    public PublishedFile {
        grids = List.copyOf(grids);
    }

    /** The files that between them hold every known grid. */
    public static List<PublishedFile> all() {
        return Catalogue.FILES;
    }

    public static PublishedFile of(KnownGrid grid) {
        return all().stream()
                .filter(file -> file.grids.contains(grid))
                .findFirst()
                .orElseThrow();
    }

    /** Whether {@code file} has exactly the published content. */
    public boolean matches(Path file) throws IOException {
        return Files.size(file) == size && sha256(file).equals(sha256);
    }

    public static String sha256(Path file) throws IOException {
        try (DigestInputStream in =
                new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
            in.transferTo(OutputStream.nullOutputStream());
            return HexFormat.of().formatHex(in.getMessageDigest().digest());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("Every Java platform has SHA-256", e);
        }
    }

    private static List<PublishedFile> load() {
        String name = "/META-INF/trigpoint/grids.tsv";
        try (InputStream in = Objects.requireNonNull(PublishedFile.class.getResourceAsStream(name), name)) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .skip(1)
                    .map(PublishedFile::parse)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static PublishedFile parse(String row) {
        String[] cells = row.split("\t", -1);
        List<KnownGrid> grids =
                Arrays.stream(cells[1].split(" ")).map(KnownGrid::valueOf).toList();
        return new PublishedFile(
                cells[0], grids, Long.parseLong(cells[2]), cells[3], URI.create(cells[4]), cells[5], cells[6]);
    }
}
