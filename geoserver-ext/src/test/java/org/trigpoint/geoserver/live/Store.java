package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where a test's features are kept. GDAL's programs fill the databases, as they do for most people. */
enum Store {
    PROPERTIES {
        @Override
        void create(Workspace workspace, String table, int crs, List<String> geometries) throws Exception {
            StringBuilder file = new StringBuilder("_=geom:Geometry:srid=" + crs + ",label:String\n");
            for (int k = 0; k < geometries.size(); k++) {
                file.append("row" + k + "=" + geometries.get(k) + "|row" + k + "\n");
            }
            String text = geometries.stream().allMatch(wkt -> wkt.startsWith("POINT"))
                    ? file.toString().replace(":Geometry:", ":Point:")
                    : file.toString();
            byte[] zip = SampleFiles.zip(Map.of(table + ".properties", text.getBytes(UTF_8)));
            workspace.upload(table, "properties", "application/zip", zip);
        }
    },
    GEOPACKAGE {
        @Override
        void create(Workspace workspace, String table, int crs, List<String> geometries) throws Exception {
            Path file = Files.createTempFile("trigpoint", ".gpkg");
            Files.delete(file);
            workspace.afterwards(() -> Files.deleteIfExists(file));
            load(file.toString(), table, crs, geometries);
            workspace.upload(table, "gpkg", "application/octet-stream", Files.readAllBytes(file));
        }
    },
    POSTGIS {
        @Override
        void create(Workspace workspace, String table, int crs, List<String> geometries) throws Exception {
            Integer port = Integer.getInteger("postgis.port");
            Workspace.need("-Dpostgis.port", port != null);
            String database = System.getProperty("postgis.database", "trigpoint");
            String user = System.getProperty("postgis.user", "trigpoint");
            String password = System.getProperty("postgis.password", "trigpoint");
            String source =
                    "PG:host=127.0.0.1 port=%d dbname=%s user=%s password=%s".formatted(port, database, user, password);
            load(source, table, crs, geometries);
            workspace.afterwards(() -> run("", "ogrinfo", "-q", source, "-sql", "DROP TABLE " + table));
            workspace.sendXml(
                    "POST",
                    workspace.rest() + "/datastores",
                    """
                    <dataStore><name>%s</name><connectionParameters><dbtype>postgis</dbtype><host>127.0.0.1</host>
                    <port>%d</port><database>%s</database><user>%s</user><passwd>%s</passwd></connectionParameters></dataStore>"""
                            .formatted(table, port, database, user, password));
        }
    };

    /** @param geometries in WKT; a database gives them heights, unless they are points with none */
    abstract void create(Workspace workspace, String table, int crs, List<String> geometries) throws Exception;

    private static void load(String target, String table, int crs, List<String> geometries) throws Exception {
        String rows = IntStream.range(0, geometries.size())
                .mapToObj(k -> "\"" + geometries.get(k) + "\",row" + k + "\n")
                .collect(Collectors.joining("", "WKT,label\n", ""));
        boolean flat = geometries.stream().allMatch(wkt -> wkt.matches("POINT\\(\\S+ \\S+\\)"));
        String options = " -nln " + table + " -a_srs EPSG:" + crs + " -dim " + (flat ? "XY" : "XYZ")
                + " -select label -lco GEOMETRY_NAME=geom";
        Path csv = Files.writeString(Files.createTempFile("trigpoint", ".csv"), rows);
        try {
            run(options, "ogr2ogr", target, csv.toString());
        } finally {
            Files.delete(csv);
        }
    }

    static String run(String options, String... words) throws Exception {
        List<String> command = Stream.concat(Stream.of(words), Stream.of(options.split(" ")))
                .filter(word -> !word.isEmpty())
                .toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertEquals(output, 0, process.waitFor());
        return output;
    }
}
