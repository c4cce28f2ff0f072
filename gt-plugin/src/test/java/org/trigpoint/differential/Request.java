package org.trigpoint.differential;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.trigpoint.testing.Crs;

/**
 * One point to transform. It uses nothing of ours.
 *
 * @param source an EPSG code or WKT, as is the target
 * @param place the point's longitude and latitude, roughly
 */
record Request(String source, String target, boolean longitudeFirst, boolean lenient, double[] place, double[] point) {
    static Request parse(String line) {
        String[] fields = line.split("\t");
        return new Request(
                fields[0],
                fields[1],
                Boolean.parseBoolean(fields[2]),
                Boolean.parseBoolean(fields[3]),
                numbers(fields[4]),
                numbers(fields[5]));
    }

    CoordinateReferenceSystem sourceCrs() throws FactoryException {
        return Crs.of(source, longitudeFirst);
    }

    CoordinateReferenceSystem targetCrs() throws FactoryException {
        return Crs.of(target, longitudeFirst);
    }

    static double[] numbers(String text) {
        return text.isEmpty()
                ? new double[0]
                : Arrays.stream(text.split(" "))
                        .mapToDouble(Double::parseDouble)
                        .toArray();
    }

    static String text(double[] numbers) {
        return Arrays.stream(numbers).mapToObj(Double::toString).collect(Collectors.joining(" "));
    }

    @Override
    public String toString() {
        return String.join("\t", source, target, "" + longitudeFirst, "" + lenient, text(place), text(point));
    }
}
