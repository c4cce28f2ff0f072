package org.trigpoint.grid.store;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;

/**
 * A file that can be downloaded.
 *
 * @param size in bytes
 * @param address of the file itself, or of a zip that holds it; the size and checksum are always the file's own
 */
public record PublishedFile(
        String fileName, List<KnownGrid> grids, long size, String sha256, URI address, String licence, String credit) {
    public PublishedFile {
        grids = List.copyOf(grids);
    }

    /** The best download of the grid. */
    public static PublishedFile of(KnownGrid grid) {
        return grid.downloads().get(0);
    }

    /** The files that between them hold these grids. */
    public static List<PublishedFile> of(List<KnownGrid> grids) {
        return grids.stream().map(PublishedFile::of).distinct().toList();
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
}
