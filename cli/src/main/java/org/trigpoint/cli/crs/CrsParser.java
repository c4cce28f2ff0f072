package org.trigpoint.cli.crs;

import static org.trigpoint.cli.text.InputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeocentricCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.TextInput;
import org.trigpoint.cli.text.Utf8OrBytes;
import si.uom.SI;

/** Reads a CRS from the command line: a code, a {@code .prj} file, or either with {@code +} and a vertical code. */
final class CrsParser {
    private static final Pattern COMPOUND = Pattern.compile("(.+)\\+((?:EPSG:)?\\d+)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_WKT = 100_000;

    private CrsParser() {}

    static CoordinateReferenceSystem parse(String text) throws IOException, FactoryException {
        Matcher compound = COMPOUND.matcher(text);
        if (isFile(text) || !compound.matches()) {
            return withUsualGeocentricAxes(single(text));
        }
        CoordinateReferenceSystem horizontal = single(compound.group(1));
        CoordinateReferenceSystem vertical = single(compound.group(2));
        if (horizontal.getCoordinateSystem().getDimension() != 2 || !(vertical instanceof VerticalCRS)) {
            throw new InputException(text + " must be a 2D CRS followed by a vertical CRS, like EPSG:5514+8357");
        }
        String name =
                horizontal.getName().getCode() + " + " + vertical.getName().getCode();
        return ReferencingFactoryFinder.getCRSFactory(null)
                .createCompoundCRS(Map.of("name", name), new CoordinateReferenceSystem[] {horizontal, vertical});
    }

    /** GeoTools decodes EPSG's geocentric axes with directions from which it can then transform to nothing. */
    private static CoordinateReferenceSystem withUsualGeocentricAxes(CoordinateReferenceSystem crs) {
        if (crs instanceof GeocentricCRS geocentric
                && !crs.getIdentifiers().isEmpty()
                && crs.getCoordinateSystem() instanceof CartesianCS axes
                && axes.getAxis(0).getUnit().equals(SI.METRE)) {
            return new DefaultGeocentricCRS(
                    crs.getName().getCode(), geocentric.getDatum(), DefaultCartesianCS.GEOCENTRIC);
        }
        return crs;
    }

    private static CoordinateReferenceSystem single(String text) throws IOException {
        boolean number = text.matches("\\d+");
        if (!number && isFile(text)) {
            return fromFile(Path.of(text));
        }
        if (text.toLowerCase(Locale.ROOT).matches(".*\\.(prj|wkt)")) {
            throw new InputException("there is no file " + text);
        }
        String code = number ? "EPSG:" + text : text.strip();
        try {
            return CRS.decode(code);
        } catch (NoSuchAuthorityCodeException e) {
            throw new InputException("unknown CRS " + quote(text)
                    + ": give a code like EPSG:27700, a compound like EPSG:5514+8357, or a .prj file");
        } catch (FactoryException | IllegalArgumentException e) {
            throw new InputException("GeoTools cannot use " + code + ": " + e.getMessage());
        }
    }

    private static boolean isFile(String text) {
        try {
            return Files.exists(Path.of(text)) && !Files.isDirectory(Path.of(text));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    private static CoordinateReferenceSystem fromFile(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            Lines lines = new Lines(new TextInput(in, null).reader());
            StringBuilder wkt = new StringBuilder();
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (wkt.append(line.text()).append('\n').length() > LONGEST_WKT) {
                    throw new InputException("it is longer than the limit of " + LONGEST_WKT + " characters");
                }
            }
            return CRS.parseWKT(Utf8OrBytes.readable(wkt.toString()).strip());
        } catch (FactoryException | RuntimeException e) {
            String cause = String.valueOf(e.getMessage()).lines().findFirst().orElse("");
            throw new InputException(file + " is not a CRS in WKT 1: " + cause.replaceAll("\\p{Cc}", "?"));
        }
    }
}
