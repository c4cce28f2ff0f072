package org.trigpoint.grid;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.TestData;

/** PROJ-data's files, and how PROJ runs each. */
public final class ProjGrids {
    private static final Ellipsoid INTERNATIONAL = new Ellipsoid(6378388, 1 / 297.0);

    /** The geocentric grids' source ellipsoids. Every target is GRS80. */
    static final Map<String, Ellipsoid> GEOCENTRIC = Map.of(
            "fr_ign_gr3df97a",
            Ellipsoid.ofAxes(6378249.2, 6356515),
            "nc_dittt_gr3dnc01b",
            INTERNATIONAL,
            "nc_dittt_gr3dnc03a",
            INTERNATIONAL,
            "nc_dittt_gr3dncI08",
            Ellipsoid.GRS80);

    /** A row of PROJ-data's index. The CRSs are codes such as EPSG:4258, or empty. */
    public record Entry(String type, String bytes, String sha256, String source, String target) {}

    private ProjGrids() {}

    /** By file name. */
    public static Map<String, Entry> index() throws IOException {
        Map<String, Entry> index = new HashMap<>();
        for (String row : Files.readAllLines(TestData.file("world/proj-data.tsv"))) {
            String[] cells = row.split("\t", -1);
            index.put(cells[0], new Entry(cells[3], cells[4], cells[6], cells[7], cells[8]));
        }
        index.remove("file");
        return index;
    }

    /** From the test data, but for the one that only the repository has. */
    public static Path file(KnownGrid grid) {
        return grid.id().equals("fr_ign_ntf_r93")
                ? GridFiles.committed().resolve("ntf_r93.gsb")
                : TestData.file("world/grids/" + grid.fileNames().get(0));
    }

    /** Steps for a pipeline, in the grid's own axes and direction. A height model's value is added to z. */
    public static String steps(KnownGrid grid, Path scratch) throws Exception {
        Path file = file(grid);
        return switch (grid.kind()) {
            case SHIFT_TRIANGULATION, HEIGHT_TRIANGULATION -> " +step +proj=tinshift +file=" + file;
            case GEOGRAPHIC_HEIGHT -> " +step +proj=vgridshift +multiplier=1 +grids=" + file;
            case GEOCENTRIC_SHIFT -> {
                Ellipsoid source = GEOCENTRIC.get(grid.id());
                yield " +step +proj=cart +a=" + source.semiMajor() + " +b=" + source.semiMinor()
                        + " +step +proj=xyzgridshift +grid_ref=output_crs +ellps=GRS80 +grids=" + file
                        + " +step +inv +proj=cart +ellps=GRS80";
            }
            default -> " +step +proj=hgridshift +grids=" + overlooked(grid, scratch) + file;
        };
    }

    /** By a rounding error, PROJ takes this file's image 2 for no child of image 1, and never uses it or its children. */
    private static String overlooked(KnownGrid grid, Path scratch) throws Exception {
        StringBuilder files = new StringBuilder();
        if (grid.id().equals("ca_nrc_NA83SCRS")) {
            for (int image : new int[] {8, 9, 10, 11, 14, 2}) {
                String source = "GTIFF_DIR:" + image + ":" + file(grid);
                files.append(Gdal.translate(source, scratch.resolve(image + ".tif"), "-mo parent_grid_name="));
                files.append(',');
            }
        }
        return files.toString();
    }
}
