package org.trigpoint.code;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.trigpoint.recognition.KnownDatum;

/** A registry's CRS as WKT 2, with nothing that the reader does not need. Angles are in degrees. */
final class RegistryWkt {
    private static final Pattern ALONG_MERIDIAN = Pattern.compile("(north|south) along ([\\d.]+)°([ew]?)");

    private final Registry registry;
    private final UnaryOperator<String> shared;

    /** @param shared gives a short stand-in for a piece of text that many have */
    RegistryWkt(Registry registry, UnaryOperator<String> shared) {
        this.registry = registry;
        this.shared = shared;
    }

    /** Empty for a kind that is not read. */
    String of(String code) {
        String[] crs = registry.row("crs", code);
        String name = quoted(crs[1]);
        return switch (crs[2]) {
            case "projected" ->
                "PROJCRS[" + name + ","
                        + shared.apply(
                                "BASEGEOGCRS[" + quoted(registry.row("crs", crs[5])[1]) + "," + datum(code) + "]")
                        + "," + conversion(crs[6]) + "," + axes("Cartesian", crs[3]) + "]";
            case "geographic 2D", "geographic 3D" ->
                "GEOGCRS[" + name + "," + shared.apply(datum(code)) + "," + axes("ellipsoidal", crs[3]) + "]";
            case "geocentric" ->
                "GEODCRS[" + name + "," + shared.apply(datum(code)) + "," + axes("Cartesian", crs[3]) + "]";
            case "vertical" ->
                "VERTCRS[" + name + ",VDATUM[" + quoted(registry.row("datum", registry.datumOf(code))[1])
                        + id(registry.datumOf(code)) + "]," + axes("vertical", crs[3]) + "]";
            default -> "";
        };
    }

    /** A datum that the host has goes by the host's name, since EPSG has renamed many. */
    private String datum(String crs) {
        String code = registry.datumOf(crs);
        String[] datum = registry.row("datum", code);
        double major = registry.convert(datum[3], datum[6]);
        double inverse = !datum[4].isEmpty()
                ? Registry.number(datum[4])
                : Registry.number(datum[3]) / (Registry.number(datum[3]) - Registry.number(datum[5]));
        double meridian = Math.toDegrees(registry.convert(datum[8], datum[9]));
        return "DATUM[" + quoted(datum[1].replaceFirst(" ensemble$", "")) + ",ELLIPSOID[" + quoted(datum[2]) + ","
                + plain(major) + "," + plain(Double.isFinite(inverse) ? inverse : 0) + "]" + id(code) + "]"
                + (meridian == 0
                        ? ""
                        : ",PRIMEM[" + quoted(datum[7]) + "," + plain(meridian) + "," + unit("EPSG:9102") + "]");
    }

    /** With a code, a new datum would pass for one whose operations the host's database has. */
    private static String id(String datum) {
        return datum.startsWith("EPSG:")
                        && KnownDatum.of(Integer.parseInt(datum.substring(5))).isPresent()
                ? ",ID[\"EPSG\"," + datum.substring(5) + "]"
                : "";
    }

    private String conversion(String code) {
        String[] conversion = registry.row("conversion", code);
        StringBuilder text = new StringBuilder("CONVERSION[" + quoted(conversion[1]) + ",");
        text.append(shared.apply("METHOD[" + quoted(conversion[2]) + epsg(conversion[3]) + "]"));
        for (String[] parameter : registry.rows("parameter", code)) {
            String type = registry.row("unit", parameter[4])[2];
            double value = registry.convert(parameter[3], parameter[4]);
            String unit = type.equals("length") ? "," + unit("EPSG:9001") : "";
            text.append(shared.apply(",PARAMETER[" + quoted(parameter[1]) + ","))
                    .append(plain(type.equals("angle") ? Math.toDegrees(value) : value))
                    .append(shared.apply(unit + epsg(parameter[2]) + "]"));
        }
        return text + "]";
    }

    private String axes(String type, String system) {
        List<String> axes = new ArrayList<>();
        for (String[] axis : registry.rows("axis", system)) {
            Matcher polar = ALONG_MERIDIAN.matcher(axis[3].toLowerCase(Locale.ROOT));
            String direction = polar.matches()
                    ? polar.group(1) + ",MERIDIAN[" + (polar.group(3).equals("w") ? "-" : "") + polar.group(2) + "]"
                    : axis[3];
            axes.add("AXIS[" + quoted(axis[1] + " (" + axis[2] + ")") + "," + direction + "," + unit(axis[4]) + "]");
        }
        return shared.apply("CS[" + type + "," + axes.size() + "]," + String.join(",", axes));
    }

    /** Degrees in any notation, such as EPSG's 9108, are degrees. */
    private String unit(String code) {
        String[] unit = registry.row("unit", code);
        if (unit[3].isEmpty() || unit[1].startsWith("degree")) {
            return "ANGLEUNIT[\"degree\",0.0174532925199433]";
        }
        return (unit[2].equals("angle") ? "ANGLE" : "LENGTH") + "UNIT[" + quoted(unit[1]) + ","
                + plain(Registry.number(unit[3])) + "]";
    }

    private static String epsg(String code) {
        return code.startsWith("EPSG:") ? ",ID[\"EPSG\"," + code.substring(5) + "]" : "";
    }

    private static String quoted(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    /** To 14 figures, which hides the rounding of EPSG's factors. */
    static String plain(double value) {
        return new BigDecimal(value, new MathContext(14)).stripTrailingZeros().toPlainString();
    }
}
