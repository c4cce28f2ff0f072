package org.trigpoint.grid.format;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.Triangulation;

/** PROJ's triangulation files, versions 1.0 and 1.1 (its triangulation.schema.json), of positions or of heights. */
final class TriangulationReader {
    private static final long MAX_BYTES = 32 << 20;

    /** A number of two characters takes up to 24 bytes while its table is built. */
    private static final int MEMORY_PER_BYTE = 12;

    private static final int MAX_DEPTH = 20;

    /** Rows of numbers, and their titles. Either may come first in the file. */
    private static final class Table {
        private final String name;
        private List<String> titles = List.of();
        private double[] cells = {};
        private int rows;

        Table(String name) {
            this.name = name;
        }

        void readRows(JsonReader json) throws IOException {
            DoubleStream.Builder numbers = DoubleStream.builder();
            int width = 0;
            json.beginArray();
            for (rows = 0; json.hasNext(); rows++) {
                int count = 0;
                json.beginArray();
                for (; json.hasNext(); count++) {
                    numbers.add(json.nextDouble());
                }
                json.endArray();
                if (rows > 0 && count != width) {
                    throw new IOException("the rows of its " + name + " differ in length");
                }
                width = count;
            }
            json.endArray();
            cells = numbers.build().toArray();
        }

        double get(int row, String title) throws IOException {
            int column = titles.indexOf(title);
            if (column < 0 || cells.length != (long) rows * titles.size()) {
                throw new IOException("its " + name + " have no column " + title + ", or do not fit their columns");
            }
            return cells[row * titles.size() + column];
        }
    }

    private final Table vertices = new Table("vertices");
    private final Table triangles = new Table("triangles");
    private String fileType = "";
    private String version = "";
    private List<String> components = List.of();

    private TriangulationReader() {}

    static GridSet read(InputStream in, long size) throws IOException {
        Limits.checkSize(size, MAX_BYTES);
        Limits.checkHeap(MEMORY_PER_BYTE * size);
        JsonReader json = new JsonReader(new InputStreamReader(in, UTF_8));
        json.setStrictness(Strictness.STRICT);
        json.setNestingLimit(MAX_DEPTH);
        TriangulationReader reader = new TriangulationReader();
        try {
            reader.readMembers(json);
        } catch (EOFException e) {
            throw new IOException("it is truncated", e);
        } catch (MalformedJsonException | IllegalStateException | NumberFormatException e) {
            String problem = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new IOException(
                    "it is not a triangulation in JSON: " + problem.substring(0, Math.min(problem.length(), 200)), e);
        }
        return GridSet.of(reader.build());
    }

    private void readMembers(JsonReader json) throws IOException {
        json.beginObject();
        while (json.hasNext()) {
            switch (json.nextName()) {
                case "file_type" -> fileType = json.nextString();
                case "format_version" -> version = json.nextString();
                case "transformed_components" -> components = strings(json);
                case "vertices_columns" -> vertices.titles = strings(json);
                case "triangles_columns" -> triangles.titles = strings(json);
                case "vertices" -> vertices.readRows(json);
                case "triangles" -> triangles.readRows(json);
                default -> json.skipValue();
            }
        }
        json.endObject();
        if (json.peek() != JsonToken.END_DOCUMENT) {
            throw new IOException("it goes on after its end");
        }
    }

    private static List<String> strings(JsonReader json) throws IOException {
        List<String> strings = new ArrayList<>();
        json.beginArray();
        while (json.hasNext()) {
            strings.add(json.nextString());
        }
        json.endArray();
        return strings;
    }

    private Triangulation build() throws IOException {
        if (!fileType.equals("triangulation_file") || !version.startsWith("1.")) {
            throw new IOException("it is not a triangulation_file of version 1");
        }
        boolean horizontal = components.equals(List.of("horizontal"));
        if (!horizontal && !components.equals(List.of("vertical"))) {
            throw new IOException("it should transform either the horizontal or the vertical component");
        }
        double[] positions = new double[2 * vertices.rows];
        double[] values = new double[(horizontal ? 2 : 1) * vertices.rows];
        for (int row = 0; row < vertices.rows; row++) {
            positions[2 * row] = vertices.get(row, "source_x");
            positions[2 * row + 1] = vertices.get(row, "source_y");
            if (horizontal) {
                values[2 * row] = vertices.get(row, "target_x") - positions[2 * row];
                values[2 * row + 1] = vertices.get(row, "target_y") - positions[2 * row + 1];
            } else if (vertices.titles.contains("offset_z")) {
                values[row] = vertices.get(row, "offset_z");
            } else {
                values[row] = vertices.get(row, "target_z") - vertices.get(row, "source_z");
            }
        }
        List<String> cornerTitles = List.of("idx_vertex1", "idx_vertex2", "idx_vertex3");
        int[] corners = new int[3 * triangles.rows];
        for (int k = 0; k < corners.length; k++) {
            double vertex = triangles.get(k / 3, cornerTitles.get(k % 3));
            corners[k] = (int) vertex;
            if (corners[k] != vertex) {
                throw new IOException("a triangle has the vertex " + vertex);
            }
        }
        return new Triangulation(positions, values, corners);
    }
}
