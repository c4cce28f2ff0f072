package org.trigpoint.geotools.projection;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSAuthorityFactory;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.TransformException;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;

/** What GeoTools makes of every projected CRS in the EPSG database. It uses none of the plugin's classes. */
public final class Survey {
    static final String FAILS = "fails";

    private Survey() {}

    /** Writes the survey to the file named, as a code and its result on each line. */
    public static void main(String[] arguments) throws Exception {
        Files.write(
                Path.of(arguments[0]),
                run().entrySet().stream()
                        .map(e -> e.getKey() + " " + e.getValue())
                        .toList());
        System.exit(0);
    }

    /** By code: the WKT's hash, and the exact image of the middle of the area and of its way back. */
    static Map<Integer, String> run() throws FactoryException {
        CRSAuthorityFactory factory = ReferencingFactoryFinder.getCRSAuthorityFactory("EPSG", null);
        Map<Integer, String> results = new TreeMap<>();
        for (String code : factory.getAuthorityCodes(ProjectedCRS.class)) {
            String result;
            try {
                result = describe(factory.createProjectedCRS(code));
            } catch (FactoryException e) {
                result = FAILS;
            }
            results.put(Integer.valueOf(code), result);
        }
        return results;
    }

    private static String describe(ProjectedCRS crs) {
        Conversion conversion = Conversion.own(crs);
        String image;
        try {
            boolean hasArea = CRS.getGeographicBoundingBox(crs) != null;
            double[] grid = conversion.forward(hasArea ? conversion.area(2)[4] : new double[] {10, 10});
            image = Arrays.toString(grid) + Arrays.toString(conversion.inverse(grid));
        } catch (TransformException e) {
            image = e.getMessage();
        }
        // The one name that we write otherwise than GeoTools does, in EPSG:3410 and 3975.
        String wkt = crs.toString().replace("Latitude of 1st standard parallel", "standard_parallel_1");
        return wkt.replaceAll("\\s+", "").hashCode() + " " + image;
    }
}
