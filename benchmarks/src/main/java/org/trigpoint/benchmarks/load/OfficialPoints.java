package org.trigpoint.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.DoubleStream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.TransformException;
import org.trigpoint.catalogue.Catalogue;
import org.trigpoint.catalogue.Country;

/**
 * Results from outside this project, against which errors are measured.
 *
 * @param national in the site's CRS
 * @param etrs89 longitudes and latitudes
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
public record OfficialPoints(String origin, double[] national, double[] etrs89) {
    /** The agency's test points under {@code -Dtestdata.dir}; without them, the example of the plugin's self-check. */
    public static OfficialPoints of(Site site) throws IOException, FactoryException, TransformException {
        String folder = System.getProperty("testdata.dir", "");
        if (folder.isEmpty()) {
            return example(site);
        }
        Path vectors = Path.of(folder, "vectors");
        return switch (site) {
            case GB -> read(site, "OS", vectors.resolve("os.csv"), "EPSG:7405", "EPSG:4937");
            case NL -> read(site, "NSGI", vectors.resolve("nsgi.csv"), "EPSG:4937", "EPSG:7415");
            case DE -> read(site, "AdV", vectors.resolve("adv.csv"), "EPSG:4314", "EPSG:4258");
            case CZ -> read(site, "ČÚZK", vectors.resolve("cuzk.csv"), "EPSG:4937", "EPSG:5514+8357");
            case IE, SK -> example(site);
        };
    }

    private static OfficialPoints example(Site site) throws FactoryException, TransformException {
        Country.Example example = Objects.requireNonNull(
                Catalogue.get().country(site.code()).orElseThrow().example());
        Country.Point from = example.from();
        double[] national = Epsg.apply(Epsg.find(from.crs(), site.crs()), new double[] {from.x(), from.y()});
        return new OfficialPoints(example.origin(), national, new double[] {
            example.to().x(), example.to().y()
        });
    }

    /** Keeps the rows inside the site's outline. The files have EPSG's axis order. */
    private static OfficialPoints read(Site site, String agency, Path file, String source, String target)
            throws IOException, FactoryException, TransformException {
        boolean fromEtrs89 = source.equals("EPSG:4937");
        int nationalAt = fromEtrs89 ? 6 : 3;
        int etrs89At = fromEtrs89 ? 3 : 6;
        DoubleStream.Builder national = DoubleStream.builder();
        DoubleStream.Builder etrs89 = DoubleStream.builder();
        for (String line : Files.readAllLines(file)) {
            String[] row = line.split(",", -1);
            if (row.length < 9 || !row[1].equals(source) || !row[2].equals(target)) {
                continue;
            }
            double latitude = Double.parseDouble(row[etrs89At]);
            double longitude = Double.parseDouble(row[etrs89At + 1]);
            if (Generator.isInland(site, longitude, latitude)) {
                double[] point = {Double.parseDouble(row[nationalAt]), Double.parseDouble(row[nationalAt + 1])};
                if (site == Site.DE) {
                    point = Epsg.apply(Epsg.find(4314, site.crs()), new double[] {point[1], point[0]});
                }
                national.add(point[0]).add(point[1]);
                etrs89.add(longitude).add(latitude);
            }
        }
        double[] points = national.build().toArray();
        if (points.length == 0) {
            throw new Refusal(file + " has no point in " + site.title() + ".");
        }
        return new OfficialPoints(
                points.length / 2 + " of " + agency + "'s test points",
                points,
                etrs89.build().toArray());
    }
}
