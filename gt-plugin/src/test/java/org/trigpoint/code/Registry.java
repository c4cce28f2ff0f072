package org.trigpoint.code;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipFile;
import org.trigpoint.testing.TestData;

/**
 * EPSG's dataset, and IGN's and ESRI's part of proj.db, as one set of tables. A key is a code with its authority. The
 * queries are in {@code registry.sql}, which names the columns.
 */
final class Registry {
    private final Map<String, Map<String, List<String[]>>> tables = new LinkedHashMap<>();

    /** Where both have a row, EPSG's own dataset wins. */
    Registry(Path sisJar, Path projDb) throws IOException, SQLException {
        Path folder = Files.createTempDirectory("epsg");
        folder.toFile().deleteOnExit();
        try (ZipFile jar = new ZipFile(sisJar.toFile())) {
            for (String name :
                    List.of("SpatialMetadata.data", "SpatialMetadata.properties", "SpatialMetadata.script")) {
                Files.copy(jar.getInputStream(jar.getEntry("SIS-DATA/Databases/" + name)), folder.resolve(name));
                folder.resolve(name).toFile().deleteOnExit();
            }
        }
        String queries =
                new String(Registry.class.getResourceAsStream("registry.sql").readAllBytes(), UTF_8);
        String url = "jdbc:hsqldb:file:" + folder.resolve("SpatialMetadata") + ";readonly=true;shutdown=true";
        try (Connection epsg = DriverManager.getConnection(url, "SA", "")) {
            for (String section : queries.split("(?m)^-- table ")) {
                String[] sql = section.substring(section.indexOf('\n')).split(";\n");
                if (sql.length == 2 || (sql.length == 3 && sql[2].isBlank())) {
                    Map<String, List<String[]>> table = grouped(query(projDb, sql[1]));
                    table.putAll(grouped(query(epsg, sql[0])));
                    tables.put(section.substring(0, section.indexOf(':')), table);
                }
            }
        }
    }

    List<String[]> rows(String table, String key) {
        return tables.get(table).getOrDefault(key, List.of());
    }

    String[] row(String table, String key) {
        return rows(table, key).get(0);
    }

    List<String> keys(String table) {
        return List.copyOf(tables.get(table).keySet());
    }

    /** A CRS's datum, which may be stated only by its base. */
    String datumOf(String crs) {
        String[] row = row("crs", crs);
        return row[4].isEmpty() ? datumOf(row[5]) : row[4];
    }

    /** The largest, if it has several; the world, if it has none. */
    Area area(String object) {
        return rows("area", object).stream()
                .filter(row -> !row[2].isEmpty())
                .map(row -> new Area(row[1], number(row[2]), number(row[3]), number(row[4]), number(row[5])))
                .reduce((one, other) -> other.size() > one.size() ? other : one)
                .orElse(new Area("World", -180, -90, 180, 90));
    }

    /** In metres, radians or unity. */
    double convert(String value, String unit) {
        if (unit.equals("EPSG:9110")) {
            // Degrees, minutes and seconds, as DDD.MMSSsss.
            long digits = Math.round(Math.abs(number(value)) * 1e12);
            double degrees = digits / 1_000_000_000_000L
                    + digits / 10_000_000_000L % 100 / 60.0
                    + digits % 10_000_000_000L / 1e8 / 3600;
            return Math.toRadians(Math.copySign(degrees, number(value)));
        }
        return number(value) * number(row("unit", unit)[3]);
    }

    static double number(String text) {
        return Double.parseDouble(text);
    }

    private static Map<String, List<String[]>> grouped(List<String[]> rows) {
        Map<String, List<String[]>> table = new LinkedHashMap<>();
        rows.forEach(
                row -> table.computeIfAbsent(row[0], key -> new ArrayList<>()).add(row));
        return table;
    }

    private static List<String[]> query(Connection database, String sql) throws SQLException {
        List<String[]> rows = new ArrayList<>();
        try (ResultSet result = database.createStatement().executeQuery(sql)) {
            while (result.next()) {
                String[] row = new String[result.getMetaData().getColumnCount()];
                for (int k = 0; k < row.length; k++) {
                    row[k] = result.getString(k + 1) == null
                            ? ""
                            : result.getString(k + 1).strip();
                }
                rows.add(row);
            }
        }
        return rows;
    }

    private static List<String[]> query(Path database, String sql) throws IOException {
        Process sqlite = new ProcessBuilder(
                        TestData.program("sqlite3").toString(), "-readonly", "-tabs", database.toString(), sql)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        List<String[]> rows = new String(sqlite.getInputStream().readAllBytes(), UTF_8)
                .lines()
                .map(line -> line.split("\t", -1))
                .toList();
        if (sqlite.onExit().join().exitValue() != 0) {
            throw new IOException("sqlite3 refused " + sql);
        }
        return rows;
    }
}
