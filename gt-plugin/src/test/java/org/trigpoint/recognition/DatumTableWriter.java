package org.trigpoint.recognition;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.referencing.factory.epsg.hsql.ThreadedHsqlEpsgFactory;

/**
 * Writes datums.tsv from GeoTools' EPSG database, with ESRI's and PROJ's names from PROJ's. The arguments are the file to
 * write and one or more proj.db files, newest first, which the program sqlite3 reads.
 */
public final class DatumTableWriter {
    private static final String HEADER =
            """
            # Written by DatumTableWriter from the EPSG Dataset (owned by IOGP, https://epsg.org), with ESRI's and PROJ's names as PROJ's proj.db lists them.
            # code, title, CRS, other CRSs, datum on Greenwich, semi-major axis, semi-minor axis, prime meridian, names, Helmert sets as TOWGS84 has them (f: published as coordinate frame)
            # A row of a code, = and another code is a later realisation, which is taken for the datum that it was split off.
            """;

    /** Where two datums on one ellipsoid share a name, it goes to the one with the lower rank, or to both. */
    private static final int OWN_NAME = 0;

    private static final int ALIAS = 1;
    private static final int DEPRECATED = 2;

    private static final String TRANSLATIONS = "9603, 1031, 1035";
    private static final String POSITION_VECTORS = "9606, 1033, 1037";
    private static final String COORDINATE_FRAMES = "9607, 1032, 1038, 1132, 1133, 1140";

    private record Name(String text, int rank) {}

    private static final class Row {
        String title = "";
        String crs = "";
        String greenwich = "";
        Figure figure;
        boolean deprecated;
        final List<String> otherCrss = new ArrayList<>();
        final Map<String, Name> names = new LinkedHashMap<>();
        final Set<String> shifts = new LinkedHashSet<>();

        void name(String written, int rank) {
            String text = written.replaceFirst("^(D|GCS)_", "").replaceAll("[_;\\s]+", " ");
            text = figure == null ? Names.withoutAxis(text) : text;
            if (!Names.key(text).matches("\\d*")) {
                Name name = new Name(text.strip(), deprecated ? rank + DEPRECATED : rank);
                names.merge(Names.key(text), name, (old, other) -> other.rank < old.rank ? other : old);
            }
        }

        String space() {
            return figure == null
                    ? "vertical"
                    : Math.round(figure.semiMinor() * 10) + " " + Math.round(figure.meridian() * 1000);
        }
    }

    private final ThreadedHsqlEpsgFactory factory = new ThreadedHsqlEpsgFactory();
    private final Map<Integer, Row> rows = new TreeMap<>();
    private final Map<String, Integer> datumOfCrs = new HashMap<>();

    private final StringBuilder realisations = new StringBuilder();

    /** The CRSs whose names stand for their datums. */
    private final Map<String, Integer> namingCrss = new HashMap<>();

    public static void main(String[] args) throws Exception {
        DatumTableWriter writer = new DatumTableWriter();
        writer.readDatums();
        writer.readCrss();
        writer.readShifts();
        for (int k = 1; k < args.length; k++) {
            writer.readProjNames(args[k], k == 1 ? OWN_NAME : ALIAS);
        }
        writer.readMoreNames();
        Files.writeString(Path.of(args[0]), HEADER + writer.table() + writer.realisations);
        System.exit(0);
    }

    private List<String[]> query(String sql) throws SQLException {
        List<String[]> result = new ArrayList<>();
        try (Connection connection = factory.getDataSource().getConnection();
                Statement statement = connection.createStatement();
                ResultSet set = statement.executeQuery(sql)) {
            while (set.next()) {
                String[] row = new String[set.getMetaData().getColumnCount()];
                for (int k = 0; k < row.length; k++) {
                    row[k] = set.getString(k + 1);
                }
                result.add(row);
            }
        }
        return result;
    }

    private void readDatums() throws Exception {
        for (String[] datum : query("SELECT DATUM_CODE, DATUM_NAME, DEPRECATED, CASE WHEN DATUM_TYPE LIKE '%geodetic'"
                + " OR DATUM_CODE IN (6258, 6326) THEN 'geodetic' END"
                + " FROM EPSG_DATUM WHERE DATUM_TYPE <> 'engineering'")) {
            if (!Recognition.isUnspecified(Integer.parseInt(datum[0]))) {
                Row row = new Row();
                row.title = datum[1];
                row.deprecated = datum[2].equals("1");
                if (datum[3] != null) {
                    row.figure = figure(factory.createGeodeticDatum(datum[0]));
                }
                row.name(datum[1], OWN_NAME);
                rows.put(Integer.valueOf(datum[0]), row);
            }
        }
        for (String[] alias : query("SELECT OBJECT_CODE, ALIAS FROM EPSG_ALIAS"
                + " WHERE LOWER(OBJECT_TABLE_NAME) LIKE '%datum' ORDER BY ALIAS_CODE")) {
            name(Integer.valueOf(alias[0]), alias[1], ALIAS);
        }
    }

    /** Not {@link Figure#of}, which consults the table. */
    private static Figure figure(GeodeticDatum datum) {
        double metres = datum.getEllipsoid()
                .getAxisUnit()
                .getConverterTo(si.uom.SI.METRE)
                .convert(1.0);
        return new Figure(
                datum.getEllipsoid().getSemiMajorAxis() * metres,
                datum.getEllipsoid().getSemiMinorAxis() * metres,
                datum.getPrimeMeridian()
                        .getAngularUnit()
                        .getConverterTo(si.uom.NonSI.DEGREE_ANGLE)
                        .convert(datum.getPrimeMeridian().getGreenwichLongitude()));
    }

    private void name(Integer datum, String name, int rank) {
        if (datum != null && rows.containsKey(datum)) {
            rows.get(datum).name(name, rank);
        }
    }

    /** A datum's own CRS is the first current one with latitude and longitude (6422, 6403) or metres up (6499). */
    private void readCrss() throws SQLException {
        for (String[] crs : query("SELECT c.COORD_REF_SYS_CODE, c.COORD_REF_SYS_NAME, c.COORD_REF_SYS_KIND,"
                + " COALESCE(c.DATUM_CODE, b.DATUM_CODE, bb.DATUM_CODE) FROM EPSG_COORDINATEREFERENCESYSTEM c"
                + " LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM b ON b.COORD_REF_SYS_CODE = c.BASE_CRS_CODE"
                + " LEFT JOIN EPSG_COORDINATEREFERENCESYSTEM bb ON bb.COORD_REF_SYS_CODE = b.BASE_CRS_CODE"
                + " WHERE c.COORD_REF_SYS_KIND IN ('geographic 2D', 'geographic 3D', 'geocentric', 'vertical')"
                + " AND c.COORD_REF_SYS_CODE < 32767 ORDER BY c.DEPRECATED,"
                + " CASE WHEN c.COORD_SYS_CODE IN (6422, 6403, 6499) THEN 0 ELSE 1 END, c.COORD_REF_SYS_CODE")) {
            Row row = crs[3] == null ? null : rows.get(Integer.valueOf(crs[3]));
            if (row == null) {
                continue;
            }
            datumOfCrs.put(crs[0], Integer.valueOf(crs[3]));
            boolean own = row.crs.isEmpty() && (crs[2].equals("geographic 2D") || crs[2].equals("vertical"));
            if (own) {
                row.crs = crs[0];
                row.title = row.figure == null ? row.title : crs[1];
            } else {
                row.otherCrss.add(crs[0]);
            }
            if (own || row.figure == null) {
                namingCrss.put(crs[0], Integer.valueOf(crs[3]));
                row.name(crs[1], own ? OWN_NAME : ALIAS);
            }
        }
        for (String[] alias : query("SELECT OBJECT_CODE, ALIAS FROM EPSG_ALIAS"
                + " WHERE LOWER(OBJECT_TABLE_NAME) LIKE '%coordinate%reference%system' ORDER BY ALIAS_CODE")) {
            name(namingCrss.get(alias[0]), alias[1], ALIAS);
        }
        for (String[] rotation : query("SELECT SOURCE_CRS_CODE, TARGET_CRS_CODE FROM EPSG_COORDOPERATION"
                + " WHERE COORD_OP_METHOD_CODE = 9601 AND DEPRECATED = 0")) {
            Row source = rows.get(datumOfCrs.get(rotation[0]));
            Integer target = datumOfCrs.get(rotation[1]);
            if (source.figure.meridian() != 0 && rows.get(target).figure.meridian() == 0) {
                source.greenwich = target.toString();
            }
        }
        // EPSG lacks a few rotations, and has two from MGI (Ferro). The names settle both.
        for (Row variant : rows.values()) {
            rows.forEach((code, row) -> {
                if (variant.figure != null
                        && variant.figure.meridian() != 0
                        && row.figure != null
                        && row.figure.meridian() == 0
                        && variant.title.startsWith(row.title + " (")) {
                    variant.greenwich = code.toString();
                }
            });
        }
    }

    /** Every set to WGS 84, and an older datum's sets to or from any frame that EPSG equates with WGS 84. */
    private void readShifts() throws SQLException {
        Map<List<String>, double[]> sets = new LinkedHashMap<>();
        for (String[] value : query("SELECT o.COORD_OP_CODE, o.SOURCE_CRS_CODE, o.TARGET_CRS_CODE,"
                + " o.COORD_OP_METHOD_CODE, v.PARAMETER_CODE, v.PARAMETER_VALUE, u.FACTOR_B, u.FACTOR_C,"
                + " o.DEPRECATED"
                + " FROM EPSG_COORDOPERATION o"
                + " JOIN EPSG_COORDOPERATIONPARAMVALUE v ON v.COORD_OP_CODE = o.COORD_OP_CODE"
                + " JOIN EPSG_UNITOFMEASURE u ON u.UOM_CODE = v.UOM_CODE WHERE o.COORD_OP_METHOD_CODE IN ("
                + String.join(", ", TRANSLATIONS, POSITION_VECTORS, COORDINATE_FRAMES)
                + ") AND v.PARAMETER_CODE BETWEEN 8605 AND 8611 AND u.FACTOR_B IS NOT NULL ORDER BY 1")) {
            int index = Integer.parseInt(value[4]) - 8605;
            double si = Double.parseDouble(value[5]) * Double.parseDouble(value[6]) / Double.parseDouble(value[7]);
            double rotation = Math.toDegrees(si) * 3600 * (COORDINATE_FRAMES.contains(value[3]) ? -1 : 1);
            sets.computeIfAbsent(List.of(value[0], value[1], value[2], value[3], value[8]), key -> new double[7])[
                            index] =
                    index < 3 ? si : index < 6 ? rotation : si * 1e6;
        }
        Integer wgs84 = 6326;
        Set<Integer> modern = new HashSet<>(Set.of(wgs84));
        sets.forEach((key, values) -> {
            if (wgs84.equals(datumOfCrs.get(key.get(2)))
                    && Arrays.stream(values).allMatch(value -> value == 0)) {
                modern.add(datumOfCrs.get(key.get(1)));
            }
        });
        sets.forEach((key, values) -> {
            Integer source = datumOfCrs.get(key.get(1));
            Integer target = datumOfCrs.get(key.get(2));
            boolean frame = COORDINATE_FRAMES.contains(key.get(3));
            // A modern frame's deprecated set is one that EPSG filed under the wrong CRS.
            if (source == null
                    || target == null
                    || (modern.contains(source) && key.get(4).equals("1"))) {
                return;
            }
            if (wgs84.equals(target) || (modern.contains(target) && !modern.contains(source))) {
                rows.get(source).shifts.add(shift(values, 1, frame));
            } else if (modern.contains(source) && !modern.contains(target)) {
                rows.get(target).shifts.add(shift(values, -1, frame));
            }
        });
    }

    private static String shift(double[] values, int sign, boolean frame) {
        boolean translation = Arrays.stream(values, 3, 7).allMatch(value -> value == 0);
        return Arrays.stream(values, 0, translation ? 3 : 7)
                        .mapToObj(value -> rounded(sign * value, 6))
                        .collect(Collectors.joining(" "))
                + (frame && !translation ? " f" : "");
    }

    private static String rounded(double value, int decimals) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .stripTrailingZeros()
                .toPlainString();
    }

    /** GDAL's names are EPSG's with underscores, so an older proj.db also supplies those that EPSG has since changed. */
    private void readProjNames(String projDb, int rank) throws IOException {
        String sql = "SELECT table_name, code, source, alt_name FROM alias_name WHERE auth_name = 'EPSG'"
                + " UNION ALL SELECT 'geodetic_datum', code, 'EPSG', name FROM geodetic_datum WHERE auth_name = 'EPSG'"
                + " UNION ALL SELECT 'vertical_datum', code, 'EPSG', name FROM vertical_datum WHERE auth_name = 'EPSG'";
        Process sqlite = new ProcessBuilder("sqlite3", "-readonly", "-separator", "\t", projDb, sql)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        for (String line : new String(sqlite.getInputStream().readAllBytes(), UTF_8).split("\n")) {
            String[] alias = line.split("\t");
            if (alias[0].endsWith("_datum")) {
                name(Integer.valueOf(alias[1]), alias[3], alias[2].equals("EPSG") ? ALIAS : rank);
            } else if (alias[0].equals("geodetic_crs") || alias[0].equals("vertical_crs")) {
                name(namingCrss.get(alias[1]), alias[3], ALIAS);
            }
        }
    }

    private void readMoreNames() throws IOException {
        String text =
                new String(getClass().getResourceAsStream("more-names.tsv").readAllBytes(), UTF_8);
        for (String line : text.lines().filter(any -> !any.startsWith("#")).toList()) {
            String[] fields = line.split("\t");
            boolean later = fields[1].startsWith("=");
            Row row = rows.get(Integer.valueOf(later ? fields[1].substring(1) : fields[0]));
            if (later) {
                row.otherCrss.add(fields[2]);
                realisations.append(fields[0]).append('\t').append(fields[1]).append('\n');
            }
            Arrays.stream(fields).skip(later ? 3 : 1).forEach(name -> row.name(name, OWN_NAME));
        }
    }

    private String table() {
        Map<String, Integer> bestRank = new HashMap<>();
        for (Row row : rows.values()) {
            row.names.forEach((key, name) -> bestRank.merge(row.space() + key, name.rank, Math::min));
        }
        StringBuilder table = new StringBuilder();
        rows.forEach((code, row) -> {
            String names = row.names.entrySet().stream()
                    .filter(name -> name.getValue().rank == bestRank.get(row.space() + name.getKey()))
                    .map(name -> name.getValue().text)
                    .collect(Collectors.joining(";"));
            String figure = row.figure == null
                    ? "\t\t"
                    : rounded(row.figure.semiMajor(), 6) + "\t" + rounded(row.figure.semiMinor(), 6) + "\t"
                            + rounded(row.figure.meridian(), 13);
            String others = String.join(" ", row.otherCrss);
            String shifts = String.join(";", row.shifts);
            table.append(String.join("\t", "" + code, row.title, row.crs, others, row.greenwich, figure, names, shifts)
                            .stripTrailing())
                    .append('\n');
        });
        return table.toString();
    }
}
