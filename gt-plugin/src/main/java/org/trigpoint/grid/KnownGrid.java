package org.trigpoint.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The official grids that Trigpoint has a use for, and the names that each is published under. */
public enum KnownGrid {
    OSTN15(
            "OSTN15",
            List.of(
                    OsDataFileReader.NAME,
                    "OSTN15_OSGM15_GB.txt",
                    "OSTN15_OSGM15_DataFile.zip",
                    "OSTN15-OSGM15-DevelopersPack.zip"),
            List.of(PackedOstn15Reader.EAST, PackedOstn15Reader.NORTH),
            List.of("OSTN15_NTv2_OSGBtoETRS.gsb", "uk_os_OSTN15_NTv2_OSGBtoETRS.tif", "OSTN15_NTv2_OSGBtoETRS.gsa")),
    OSGM15_GB(
            "OSGM15 Great Britain",
            List.of(
                    OsDataFileReader.NAME,
                    "OSTN15_OSGM15_GB.txt",
                    "OSTN15_OSGM15_DataFile.zip",
                    "OSTN15-OSGM15-DevelopersPack.zip"),
            List.of(),
            List.of("uk_os_OSGM15_GB.tif")),
    OSGM15_MALIN("OSGM15 Malin Head", "OSGM15_Malin.gri", "uk_os_OSGM15_Malin.tif"),
    OSGM15_BELFAST("OSGM15 Belfast", "OSGM15_Belfast.gri", "uk_os_OSGM15_Belfast.tif"),
    RDCORR2018(
            "RDCORR2018 correction grid",
            "rdcorr2018.txt",
            "rdcorr2018.txt.zip",
            "rdcorr2018.gsb",
            "rdcorr2018.tif",
            "nl_nsgi_rdcorr2018.tif"),
    RDTRANS2018(
            "RDTRANS2018 variant 2 grid",
            "rdtrans2018.txt",
            "rdtrans2018.txt.zip",
            "rdtrans2018.gsb",
            "rdtrans2018.tif",
            "nl_nsgi_rdtrans2018.tif"),
    NLGEO2018(
            "NLGEO2018 quasi-geoid",
            "nlgeo2018.txt",
            "nlgeo2018.txt.zip",
            "nlgeo2018.gtx",
            "nlgeo2018.tif",
            "nl_nsgi_nlgeo2018.tif"),
    NLLAT2018("NLLAT2018 chart datum", "nllat2018.gtx", "nllat2018.tif", "nl_nsgi_nllat2018.tif"),
    BETA2007("BeTA2007", "BETA2007.gsb", "BETA2007.gsa", "de_adv_BETA2007.tif"),
    CZ_TABLE("Czech S-JTSK to S-JTSK/05 table", "cz_cuzk_table_-y-x_3_v1710.tif"),
    CZ_GEOID("CR-2005 quasi-geoid", "CR2005_GTX.gtx", "cz_cuzk_CR-2005.tif"),
    SK_SHIFT(
            "Slovak JTSK03 to JTSK grid",
            "sk_gku_JTSK03_to_JTSK.tif",
            "Slovakia_JTSK03_to_JTSK.gsb",
            "Slovakia_JTSK03_to_JTSK.LAS",
            "Slovakia_JTSK03_to_JTSK.LOS"),
    SK_GEOID("Slovak quasi-geoid", "Slovakia_ETRS89h_to_Baltic1957.gtx", "sk_gku_Slovakia_ETRS89h_to_Baltic1957.tif");

    private final String title;

    @SuppressWarnings("ImmutableEnumChecker") // made by List.of
    private final List<String> fileNames;

    private final int nativeForms;
    private final int resampledForms;

    KnownGrid(String title, String... nativeNames) {
        this(title, List.of(nativeNames), List.of(), List.of());
    }

    KnownGrid(String title, List<String> nativeNames, List<String> roundedNames, List<String> resampledNames) {
        List<String> names = new ArrayList<>(nativeNames);
        names.addAll(roundedNames);
        names.addAll(resampledNames);
        this.title = title;
        this.fileNames = List.copyOf(names);
        this.nativeForms = nativeNames.size();
        this.resampledForms = resampledNames.size();
    }

    /** Any published name, in any case. OS's data file holds two grids, and stands for {@link #OSTN15} here. */
    public static Optional<KnownGrid> forFileName(String name) {
        for (KnownGrid grid : values()) {
            if (grid.indexOf(name) >= 0) {
                return Optional.of(grid);
            }
        }
        return Optional.empty();
    }

    public String title() {
        return title;
    }

    /** The accepted names, best first. */
    public List<String> fileNames() {
        return fileNames;
    }

    public String licence() {
        return PublishedFile.of(this).licence();
    }

    public String credit() {
        return PublishedFile.of(this).credit();
    }

    /** One sentence that names the file and the command that gets it. */
    public String howToGet() {
        return "Get " + PublishedFile.of(this).fileName()
                + " with `trigpoint grids download --to DIR`, then set -Dtrigpoint.grids=DIR"
                + " or put the file in GeoServer's user_projections folder.";
    }

    /** For one of {@link #fileNames()}. */
    public Fidelity fidelityOf(String name) {
        int index = indexOf(name);
        if (index < nativeForms) {
            return Fidelity.NATIVE;
        }
        return index < fileNames.size() - resampledForms ? Fidelity.ROUNDED : Fidelity.RESAMPLED;
    }

    private int indexOf(String name) {
        for (int i = 0; i < fileNames.size(); i++) {
            if (fileNames.get(i).equalsIgnoreCase(name)) {
                return i;
            }
        }
        return -1;
    }
}
