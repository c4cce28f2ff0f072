package example;

import java.util.Locale;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;

/** Plain GeoTools code, on the worked example in Ordnance Survey's guide. It fails unless it gets OS's result. */
public final class Caister {
    private static final double LATITUDE = 52.658007833;
    private static final double LONGITUDE = 1.716073972;
    private static final double METRES_PER_DEGREE = 111_320;

    private Caister() {}

    public static void main(String[] args) throws FactoryException, TransformException {
        double[] point = {651409.804, 313177.450};
        CRS.findMathTransform(CRS.decode("EPSG:27700"), CRS.decode("EPSG:4258"), true)
                .transform(point, 0, point, 0, 1);
        double metres = METRES_PER_DEGREE
                * Math.hypot(point[0] - LATITUDE, (point[1] - LONGITUDE) * Math.cos(Math.toRadians(LATITUDE)));
        System.out.printf(Locale.ROOT, "%.9f, %.9f is %.4f m from OS's result%n", point[0], point[1], metres);
        System.exit(metres <= 0.001 ? 0 : 1);
    }
}
