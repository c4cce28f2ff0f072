package org.trigpoint.grid.format;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import mil.nga.tiff.FieldTagType;
import org.jspecify.annotations.Nullable;

/** One TIFF directory's tags and GDAL metadata, whatever types the file gave them. */
final class TiffTags {
    private final Map<Integer, Object> tags;
    private final Map<List<String>, String> items = new HashMap<>();
    private final Map<List<String>, String> inherited;

    /**
     * @param tags text or an array of numbers, by the tag's number
     * @param first whose descriptions a later directory may leave out
     */
    TiffTags(Map<Integer, Object> tags, @Nullable TiffTags first) {
        this.tags = tags;
        this.inherited = first == null ? Map.of() : first.items;
        readItems(text(FieldTagType.GDAL_METADATA));
    }

    /** Empty if the tag is absent. */
    double[] numbers(FieldTagType tag) throws IOException {
        if (!(tags.getOrDefault(tag.getId(), new double[0]) instanceof double[] numbers)) {
            throw new IOException("its " + tag + " tag is not numeric");
        }
        return numbers;
    }

    /** A tag with one value, or with the same value for each band. */
    int integer(FieldTagType tag, int absent) throws IOException {
        double[] numbers = numbers(tag);
        for (double number : numbers) {
            if (number != numbers[0]) {
                throw new IOException("its bands differ in " + tag);
            }
        }
        return numbers.length == 0 ? absent : (int) numbers[0];
    }

    /** A GeoKey that is held in the key directory itself (GeoTIFF 1.1, section 7.1.3). */
    int geoKey(int key, int absent) throws IOException {
        double[] keys = numbers(FieldTagType.GeoKeyDirectory);
        for (int at = 4; at + 3 < keys.length; at += 4) {
            if (keys[at] == key && keys[at + 1] == 0) {
                return (int) keys[at + 3];
            }
        }
        return absent;
    }

    /** NaN if there is none. */
    double noData() throws IOException {
        String text = text(FieldTagType.GDAL_NODATA).strip();
        return text.isEmpty() || text.equalsIgnoreCase("nan") ? Double.NaN : parse(text);
    }

    /** Empty if absent. */
    String item(String name) {
        return item(List.of(name, ""));
    }

    String item(String name, int band) {
        return item(List.of(name, Integer.toString(band)));
    }

    private String item(List<String> key) {
        return items.getOrDefault(key, inherited.getOrDefault(key, ""));
    }

    /** Never inherited: a scale or an offset belongs to one directory's samples. */
    double number(String name, int band, double absent) throws IOException {
        String text = items.getOrDefault(List.of(name, Integer.toString(band)), "");
        return text.isEmpty() ? absent : parse(text);
    }

    private static double parse(String text) throws IOException {
        try {
            return Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw new IOException("its metadata has " + TextScanner.quote(text) + " where a number should be", e);
        }
    }

    /** GDAL writes one flat form, and an XML parser would take longer to start than the grid does to load. */
    private void readItems(String xml) {
        int start = xml.indexOf("<Item ");
        while (start >= 0) {
            int content = xml.indexOf('>', start) + 1;
            int end = content == 0 ? -1 : xml.indexOf('<', content);
            if (end < 0) {
                return;
            }
            String element = xml.substring(start, content);
            items.put(
                    List.of(attribute(element, " name=\""), attribute(element, " sample=\"")),
                    xml.substring(content, end).strip());
            start = xml.indexOf("<Item ", end);
        }
    }

    private static String attribute(String element, String opening) {
        int start = element.indexOf(opening);
        int end = start < 0 ? -1 : element.indexOf('"', start + opening.length());
        return end < 0 ? "" : element.substring(start + opening.length(), end);
    }

    private String text(FieldTagType tag) {
        Object value = tags.getOrDefault(tag.getId(), "");
        return value instanceof double[] numbers
                ? (numbers.length == 0 ? "" : String.valueOf(numbers[0]))
                : (String) value;
    }
}
