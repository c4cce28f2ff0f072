package org.trigpoint.benchmarks.probe;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.awt.image.RenderedImage;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.geotools.coverage.grid.GridCoverage2D;
import org.geotools.coverage.grid.GridCoverageFactory;
import org.geotools.coverage.grid.GridEnvelope2D;
import org.geotools.coverage.grid.GridGeometry2D;
import org.geotools.coverage.processing.Operations;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.util.factory.Hints;
import org.trigpoint.benchmarks.load.Epsg;

/** Answers with the milliseconds in which GeoTools resamples a British raster to a map of 1024 x 1024 pixels. */
public final class RasterProbe {
    /** The map's CRS, and how many pixels off an interpolated position may be. */
    public record View(String title, int crs, double tolerance) {}

    /** GeoTools' renderer allows a third of a pixel, unless the map magnifies the raster at all. */
    public static final List<View> VIEWS = List.of(
            new View("Not reprojected", 27700, 0),
            new View("Every pixel transformed", 3857, 0),
            new View("A few transformed, and the rest interpolated", 3857, Hints.DEFAULT_RESAMPLE_TOLERANCE));

    private static final int SIDE = 1024;
    private static final int WARM_ROUNDS = 5;
    private static final int ROUNDS = 7;

    private RasterProbe() {}

    public static void main(String[] args) throws Exception {
        double[][] times = new double[VIEWS.size()][ROUNDS];
        for (int round = -WARM_ROUNDS; round < ROUNDS; round++) {
            for (int k = 0; k < VIEWS.size(); k++) {
                times[k][Math.max(0, round)] = milliseconds(VIEWS.get(k));
            }
        }
        for (int k = 0; k < VIEWS.size(); k++) {
            Arrays.sort(times[k]);
            Answer.give(VIEWS.get(k).title(), times[k][ROUNDS / 2]);
        }
    }

    private static double milliseconds(View map) throws Exception {
        BufferedImage image = new BufferedImage(SIDE, SIDE, BufferedImage.TYPE_BYTE_GRAY);
        byte[] pixels = ((DataBufferByte) image.getRaster().getDataBuffer()).getData();
        new Random(1).nextBytes(pixels);
        ReferencedEnvelope extent = new ReferencedEnvelope(400_000, 420_000, 300_000, 320_000, Epsg.crs(27700));
        GridCoverage2D raster = new GridCoverageFactory().create("raster", image, extent);
        ReferencedEnvelope view = new ReferencedEnvelope(extent);
        view.expandBy(-1000);
        view = view.transform(Epsg.crs(map.crs), true);
        GridGeometry2D screen = new GridGeometry2D(new GridEnvelope2D(0, 0, SIDE, SIDE), view);
        Operations operations = new Operations(new Hints(Hints.RESAMPLE_TOLERANCE, map.tolerance));
        long begun = Clock.nanos();
        RenderedImage drawn =
                ((GridCoverage2D) operations.resample(raster, Epsg.crs(map.crs), screen, null)).getRenderedImage();
        int[] row = drawn.getData().getSamples(0, SIDE / 2, SIDE, 1, 0, (int[]) null);
        double time = (Clock.nanos() - begun) / 1e6;
        if (Arrays.stream(row).distinct().count() < 100) {
            throw new IllegalStateException("The map is blank: " + map);
        }
        return time;
    }
}
