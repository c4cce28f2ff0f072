package org.trigpoint.grid.store;

import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.trigpoint.grid.DamagedGridException;
import org.trigpoint.grid.GridKind;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.format.GridFolder;
import org.trigpoint.grid.format.GridReaders;
import org.trigpoint.grid.format.Plausibility;

/**
 * One row of {@code grids/grids.tsv}: an official grid, and the names that it is published under.
 *
 * @param country a lower-case ISO 3166 code, or {@code world}
 * @param holds what a sound file holds, as {@link Plausibility#parse} reads it
 * @param forms the accepted files, best first
 * @param citedNames EPSG's names for forms that are not read
 * @param sources where it can be downloaded, best first
 */
public record KnownGrid(
        String id,
        String country,
        String title,
        String holds,
        List<Form> forms,
        List<String> citedNames,
        List<Download> sources,
        String licence,
        String credit) {
    public record Form(String fileName, Fidelity fidelity) {}

    /** See {@link PublishedFile}. */
    public record Download(String fileName, long size, String sha256, String address) {}

    private static final GridList LIST = GridList.bundled();

    public static final KnownGrid OSTN15 = of("OSTN15");
    public static final KnownGrid OSGM15_GB = of("OSGM15_GB");
    public static final KnownGrid OSGM15_MALIN = of("OSGM15_MALIN");
    public static final KnownGrid OSGM15_BELFAST = of("OSGM15_BELFAST");
    public static final KnownGrid RDCORR2018 = of("RDCORR2018");
    public static final KnownGrid RDTRANS2018 = of("RDTRANS2018");
    public static final KnownGrid NLGEO2018 = of("NLGEO2018");
    public static final KnownGrid NLLAT2018 = of("NLLAT2018");
    public static final KnownGrid BETA2007 = of("BETA2007");
    public static final KnownGrid CZ_TABLE = of("CZ_TABLE");
    public static final KnownGrid CZ_GEOID = of("CZ_GEOID");
    public static final KnownGrid SK_SHIFT = of("SK_SHIFT");
    public static final KnownGrid SK_GEOID = of("SK_GEOID");

    public KnownGrid {
        forms = List.copyOf(forms);
        citedNames = List.copyOf(citedNames);
        sources = List.copyOf(sources);
    }

    public static List<KnownGrid> all() {
        return LIST.grids();
    }

    /** The grids of the first six countries, which head the list. A download that names nothing gets these. */
    public static List<KnownGrid> core() {
        return all().subList(0, all().indexOf(SK_GEOID) + 1);
    }

    /** Throws IllegalArgumentException if there is no such grid. */
    public static KnownGrid of(String id) {
        KnownGrid grid = LIST.withId(id);
        if (grid == null) {
            throw new IllegalArgumentException("No grid is called " + id);
        }
        return grid;
    }

    /** By id, in any case. */
    public static Optional<KnownGrid> find(String id) {
        return Optional.ofNullable(LIST.withId(id));
    }

    /** Any accepted name, in any case. OS's data file holds two grids, and stands for {@link #OSTN15} here. */
    public static Optional<KnownGrid> forFileName(String name) {
        return forCitedName(name).filter(grid -> grid.form(name) != null);
    }

    /** As {@link #forFileName}, and also by EPSG's name for a form that is not read. */
    public static Optional<KnownGrid> forCitedName(String name) {
        return Optional.ofNullable(LIST.withName(name));
    }

    /** Of the native form. */
    public GridKind kind() {
        return plausibility().kind();
    }

    /** Itself; and after a deformation model its patches, which are the rows that follow it. */
    public List<KnownGrid> withParts() {
        List<KnownGrid> parts = new ArrayList<>(List.of(this));
        if (kind() == GridKind.DEFORMATION_MODEL) {
            all().stream()
                    .skip(all().indexOf(this) + 1L)
                    .takeWhile(grid -> grid.kind() == GridKind.DISPLACEMENT)
                    .forEach(parts::add);
        }
        return parts;
    }

    public Plausibility plausibility() {
        return Plausibility.parse(title, holds);
    }

    /** The accepted names, best first. */
    public List<String> fileNames() {
        return forms.stream().map(Form::fileName).toList();
    }

    /** A name that is not one of {@link #fileNames()} counts as native. */
    public Fidelity fidelityOf(String name) {
        Form form = form(name);
        return form == null ? Fidelity.NATIVE : form.fidelity;
    }

    private @Nullable Form form(String name) {
        for (Form form : forms) {
            if (form.fileName.equalsIgnoreCase(name)) {
                return form;
            }
        }
        return null;
    }

    /** The most faithful form; among equals, the one in the earliest folder, then the best name. */
    public @Nullable Path bestForm(List<GridFolder> folders) {
        for (Fidelity fidelity : Fidelity.values()) {
            for (GridFolder folder : folders) {
                for (Form form : forms) {
                    Path file = form.fidelity == fidelity ? folder.file(form.fileName) : null;
                    if (file != null) {
                        return file;
                    }
                }
            }
        }
        return null;
    }

    /** Reads a file as this grid, and refuses it unless its kind, region and values fit. */
    public GridSet read(Path file) throws DamagedGridException {
        return GridReaders.read(file, plausibility());
    }

    /** Best first. */
    public List<PublishedFile> downloads() {
        List<PublishedFile> files = new ArrayList<>();
        for (Download source : sources) {
            files.add(new PublishedFile(
                    source.fileName,
                    LIST.downloadedAs(source.fileName),
                    source.size,
                    source.sha256,
                    URI.create(source.address),
                    licence,
                    credit));
        }
        return List.copyOf(files);
    }

    /** One sentence that names the file and the command that gets it. */
    public String howToGet() {
        return "Get " + sources.get(0).fileName + " with `trigpoint grids download --to DIR --grid " + id
                + "`, then set -Dtrigpoint.grids=DIR or put the file in GeoServer's user_projections folder.";
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KnownGrid grid && id.equals(grid.id);
    }

    @Override
    public int hashCode() {
        return id.hashCode();
    }

    @Override
    public String toString() {
        return id;
    }
}
