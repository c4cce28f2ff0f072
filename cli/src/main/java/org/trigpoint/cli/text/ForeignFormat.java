package org.trigpoint.cli.text;

import java.util.List;
import java.util.regex.Pattern;

/** A kind of file that people take for a table of points, known by how it begins, and what to do with one. */
public record ForeignFormat(Pattern start, String name, String remedy) {
    private static final String EXPORT =
            "export it as CSV, with QGIS or with" + " 'ogr2ogr -f CSV -lco GEOMETRY=AS_WKT out.csv FILE'";
    private static final String SAVE = "save the sheet as CSV";

    /** Matched against bytes, read as ISO 8859-1. */
    private static final List<ForeignFormat> BINARY = List.of(
            of("\\x00\\x00\\x27\\x0A", "part of a shapefile", EXPORT),
            of("[\\x03\\x83\\x30].[\\x01-\\x0C][\\x01-\\x1F].{3}\\x00", "a dBASE table, as a shapefile has", EXPORT),
            of("SQLite format 3\\x00.{52}GP", "a GeoPackage", EXPORT),
            of("SQLite format 3\\x00", "an SQLite database", EXPORT),
            of("fgb\\x03", "a FlatGeobuf file", EXPORT),
            of("PAR1\\x15", "a Parquet file", EXPORT),
            of("PK\\x03\\x04.{26}(\\[Content_Types]|_rels/|docProps/|xl/)", "an Excel workbook", SAVE),
            of("\\xD0\\xCF\\x11\\xE0", "an Excel 97 workbook", SAVE),
            of("PK\\x03\\x04.{26}mimetype", "an OpenDocument workbook", SAVE),
            of("PK\\x03\\x04.{26}doc\\.kml", "a KMZ file", EXPORT),
            of("PK\\x03\\x04", "a ZIP archive", "unpack it, and name the CSV file in it"),
            of("\\x1F\\x8B", "compressed with gzip", "pipe it through gunzip"));

    private static final List<ForeignFormat> TEXT = List.of(
            of("\\s*+\\{\\s*+\".*?\"(FeatureCollection|Feature|features|geometry|coordinates)\"", "GeoJSON", EXPORT),
            of("\\s*+(\\[\\s*+)?\\{\\s*+\"[^\"]*+\"\\s*+:", "JSON", "export it as CSV"),
            of("\\s*+(<\\?xml.*?)?<kml\\b", "KML", EXPORT),
            of("\\s*+(<\\?xml.*?)?<gpx\\b", "GPX", EXPORT),
            of("\\s*+<\\?xml", "XML", EXPORT));

    private static final int LONGEST_START = 4000;

    private static ForeignFormat of(String start, String name, String remedy) {
        return new ForeignFormat(Pattern.compile(start, Pattern.DOTALL), name, remedy);
    }

    static void refuseBinary(String bytes) {
        refuse(BINARY, bytes);
    }

    public static void refuseMarkup(List<Line> lines) {
        StringBuilder start = new StringBuilder();
        lines.forEach(line -> start.append(line.text()).append('\n'));
        refuse(TEXT, start.substring(0, Math.min(start.length(), LONGEST_START)));
    }

    private static void refuse(List<ForeignFormat> formats, String start) {
        for (ForeignFormat format : formats) {
            if (format.start.matcher(start).lookingAt()) {
                throw new InputException("the input is " + format.name + ", not a table in text: " + format.remedy);
            }
        }
    }
}
