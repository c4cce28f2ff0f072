package org.trigpoint.code;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One entry of ESRI's lists, which hold EPSG's codes too.
 *
 * @param latest the code that has taken its place, or its own
 * @param base that of a projected CRS's geographic one, or 0
 */
record EsriCode(
        int number, int latest, int base, boolean isEpsgs, boolean deprecated, String name, String text, Area area) {

    /** @param folder the unpacked npm package {@code @esri/proj-codes} */
    static Map<Integer, EsriCode> read(Path folder) throws IOException {
        Map<Integer, EsriCode> codes = new TreeMap<>();
        for (String kind : List.of("geogcs", "projcs", "vertcs")) {
            JsonObject file = JsonParser.parseString(Files.readString(folder.resolve("pe_list_" + kind + ".json")))
                    .getAsJsonObject();
            for (JsonElement element : file.asMap().values().iterator().next().getAsJsonArray()) {
                EsriCode code = of(element.getAsJsonObject());
                codes.put(code.number, code);
            }
        }
        return codes;
    }

    String code() {
        return (isEpsgs ? "EPSG:" : "ESRI:") + number;
    }

    private static EsriCode of(JsonObject entry) {
        Area area = entry.getAsJsonArray("extent").asList().stream()
                .map(JsonElement::getAsJsonObject)
                .map(extent -> new Area(
                        extent.get("areaname").getAsString().replace('~', '°'),
                        extent.get("llon").getAsDouble(),
                        extent.get("slat").getAsDouble(),
                        extent.get("rlon").getAsDouble(),
                        extent.get("nlat").getAsDouble()))
                .reduce((one, other) -> other.size() > one.size() ? other : one)
                .orElseThrow();
        return new EsriCode(
                entry.get("wkid").getAsInt(),
                entry.get("latestWkid").getAsInt(),
                entry.has("gcsWkid") ? entry.get("gcsWkid").getAsInt() : 0,
                entry.get("authority").getAsString().equals("EPSG"),
                !entry.get("deprecated").getAsString().equals("no"),
                entry.get("name").getAsString(),
                entry.get("wkt").getAsString(),
                area);
    }
}
