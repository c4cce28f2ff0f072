package org.trigpoint.benchmarks.peer;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.sis.referencing.operation.transform.DefaultMathTransformFactory;
import org.opengis.referencing.operation.MathTransform;
import org.opengis.util.FactoryException;
import org.trigpoint.benchmarks.load.WorkFolder;
import org.trigpoint.benchmarks.load.Workload;

/** Apache SIS, on a chain given as WKT, so that it needs no EPSG database. */
final class SisPeer {
    private static final double[] GRS80 = {6378137, 6356752.314140356};
    private static final String TRANSVERSE_MERCATOR = "Transverse_Mercator";

    private SisPeer() {}

    static Batch open(Workload workload) throws IOException, FactoryException {
        DatumShift shift = DatumShift.best(workload.site());
        List<String> steps = new ArrayList<>();
        steps.add("INVERSE_MT[" + projection(workload.source(), DatumShift.ellipsoid(workload.site())) + "]");
        PeerGrid grid = shift.grid();
        if (grid != null) {
            // SIS reads grids from this folder under SIS_DATA, which is the work folder.
            Path file = grid.ntv2();
            Path folder = Files.createDirectories(WorkFolder.path().resolve("DatumChanges"));
            Files.copy(file, folder.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING);
            steps.add(shift.gridWkt(file.getFileName().toString()));
        }
        if (!shift.helmert().isEmpty()) {
            steps.add(shift.helmertWkt(workload.site()));
        }
        if (workload.target() != 4326) {
            steps.add(projection(workload.target(), GRS80));
        }
        MathTransform transform =
                DefaultMathTransformFactory.provider().createFromWKT("CONCAT_MT[" + String.join(", ", steps) + "]");
        return (source, offset, target, count) -> transform.transform(source, offset, target, 0, count);
    }

    private static String projection(int code, double[] axes) {
        return switch (code) {
            case 27700 -> wkt(TRANSVERSE_MERCATOR, axes, 49, -2, 0.9996012717, 400000, -100000);
            case 29903 -> wkt(TRANSVERSE_MERCATOR, axes, 53.5, -8, 1.000035, 200000, 250000);
            case 31467 -> wkt(TRANSVERSE_MERCATOR, axes, 0, 9, 1, 3500000, 0);
            case 25832 -> wkt(TRANSVERSE_MERCATOR, axes, 0, 9, 0.9996, 500000, 0);
            case 2157 -> wkt(TRANSVERSE_MERCATOR, axes, 53.5, -8, 0.99982, 600000, 750000);
            case 28992 ->
                wkt("Oblique_Stereographic", axes, 52.15616055555555, 5.38763888888889, 0.9999079, 155000, 463000);
            case 3857 ->
                DatumShift.wkt(
                        "Popular Visualisation Pseudo Mercator", "semi_major semi_minor", List.of(axes[0], axes[1]));
            // SIS has no such method, and says so.
            case 5514 ->
                DatumShift.wkt("Krovak (North Orientated)", "semi_major semi_minor", List.of(axes[0], axes[1]));
            default -> throw new IllegalArgumentException("EPSG:" + code);
        };
    }

    private static String wkt(String method, double[] axes, double... values) {
        return DatumShift.wkt(
                method,
                "semi_major semi_minor latitude_of_origin central_meridian scale_factor false_easting false_northing",
                DoubleStream.concat(Arrays.stream(axes), Arrays.stream(values))
                        .boxed()
                        .toList());
    }
}
