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
import java.time.Duration;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.trigpoint.geodesy.Region;
import org.trigpoint.grid.GridSet;
import org.trigpoint.grid.deformation.DeformationModel;
import org.trigpoint.grid.deformation.Patch;

/**
 * The master file of a deformation model, version 1.0 (PROJ's deformation_model.schema.json). What LINZ's models do not
 * use is refused: offsets in degrees, geocentric interpolation, and constant or exponential time functions.
 */
final class DeformationReader {
    private static final long MAX_BYTES = 1 << 20;
    private static final int MAX_DEPTH = 10;

    /** Each value by its path, such as {@code /components/3/extent/type}. An array's own path has its length. */
    private final Map<String, String> values = new HashMap<>();

    private DeformationReader() {}

    static GridSet read(InputStream in, long size) throws IOException {
        Limits.checkSize(size, MAX_BYTES);
        JsonReader json = new JsonReader(new InputStreamReader(in, UTF_8));
        json.setStrictness(Strictness.STRICT);
        json.setNestingLimit(MAX_DEPTH);
        DeformationReader reader = new DeformationReader();
        try {
            reader.collect(json, "");
            if (json.peek() != JsonToken.END_DOCUMENT) {
                throw new IOException("it goes on after its end");
            }
            return GridSet.of(reader.model());
        } catch (EOFException e) {
            throw new IOException("it is truncated", e);
        } catch (MalformedJsonException | NumberFormatException | DateTimeParseException e) {
            throw new IOException(
                    "it is not a deformation model in JSON: " + TextScanner.quote(String.valueOf(e.getMessage())), e);
        }
    }

    private void collect(JsonReader json, String path) throws IOException {
        if (path.length() > MAX_DEPTH * 20) {
            throw new IOException("its names are too long for a deformation model's");
        }
        switch (json.peek()) {
            case BEGIN_OBJECT -> {
                json.beginObject();
                while (json.hasNext()) {
                    collect(json, path + "/" + json.nextName());
                }
                json.endObject();
            }
            case BEGIN_ARRAY -> {
                json.beginArray();
                int count = 0;
                for (; json.hasNext(); count++) {
                    collect(json, path + "/" + count);
                }
                json.endArray();
                values.put(path, String.valueOf(count));
            }
            case STRING, NUMBER -> values.put(path, json.nextString());
            default -> json.skipValue();
        }
    }

    private DeformationModel model() throws IOException {
        require("/file_type", "deformation_model_master_file");
        require("/format_version", "1.0");
        require("/horizontal_offset_unit", "metre");
        require("/vertical_offset_unit", "metre");
        require("/horizontal_offset_method", "addition");
        require("/definition_crs", text("/source_crs"));
        List<Patch> patches = new ArrayList<>();
        for (int k = 0; k < number("/components"); k++) {
            patches.add(patch("/components/" + k));
        }
        if (patches.isEmpty()) {
            throw new IOException("it has no components");
        }
        return new DeformationModel(box(""), year("/time_extent/first"), year("/time_extent/last"), patches);
    }

    private Patch patch(String path) throws IOException {
        require(path + "/spatial_model/interpolation_method", "bilinear");
        String file = text(path + "/spatial_model/filename");
        String parameters = path + "/time_function/parameters";
        String type = text(path + "/time_function/type");
        List<Patch.Knot> knots = new ArrayList<>();
        switch (type) {
            case "velocity" -> {
                double start = year(parameters + "/reference_epoch");
                knots.addAll(List.of(new Patch.Knot(start, 0), new Patch.Knot(start + 1, 1)));
                return new Patch(file, box(path), knots, Patch.Beyond.LINEAR, Patch.Beyond.LINEAR);
            }
            case "step", "reverse_step" -> {
                double event = year(parameters + "/step_epoch");
                double before = type.equals("step") ? 0 : -1;
                knots.addAll(List.of(new Patch.Knot(event, before), new Patch.Knot(event, before + 1)));
                return new Patch(file, box(path), knots, Patch.Beyond.CONSTANT, Patch.Beyond.CONSTANT);
            }
            case "piecewise" -> {
                for (int k = 0; k < number(parameters + "/model"); k++) {
                    String knot = parameters + "/model/" + k;
                    knots.add(new Patch.Knot(year(knot + "/epoch"), number(knot + "/scale_factor")));
                }
                return new Patch(
                        file,
                        box(path),
                        knots,
                        beyond(parameters + "/before_first"),
                        beyond(parameters + "/after_last"));
            }
            default -> throw unsupported(path + "/time_function/type");
        }
    }

    private Patch.Beyond beyond(String path) throws IOException {
        if (!text(path).matches("zero|constant|linear")) {
            throw unsupported(path);
        }
        return Patch.Beyond.valueOf(text(path).toUpperCase(Locale.ROOT));
    }

    private Region box(String path) throws IOException {
        String box = path + "/extent/parameters/bbox/";
        return new Region(number(box + 0), number(box + 1), number(box + 2), number(box + 3));
    }

    private double year(String path) throws IOException {
        OffsetDateTime time = OffsetDateTime.parse(text(path));
        double days = time.getDayOfYear()
                - 1
                + (double) time.toLocalTime().toSecondOfDay()
                        / Duration.ofDays(1).toSeconds();
        return time.getYear() + days / time.toLocalDate().lengthOfYear();
    }

    private double number(String path) throws IOException {
        double number = Double.parseDouble(text(path));
        if (!Double.isFinite(number)) {
            throw unsupported(path);
        }
        return number;
    }

    private String text(String path) throws IOException {
        String text = values.get(path);
        if (text == null) {
            throw new IOException("it lacks a deformation model's " + path.substring(1));
        }
        return text;
    }

    private void require(String path, String expected) throws IOException {
        if (!text(path).equals(expected)) {
            throw unsupported(path);
        }
    }

    private IOException unsupported(String path) throws IOException {
        return new IOException(
                "its " + path.substring(1) + ", " + TextScanner.quote(text(path)) + ", is not supported");
    }
}
