package org.trigpoint.cli.crs;

import static org.trigpoint.cli.text.InputException.quote;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultGeocentricCRS;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.trigpoint.Trigpoint;
import org.trigpoint.cli.text.InputException;
import org.trigpoint.cli.text.Line;
import org.trigpoint.cli.text.Lines;
import org.trigpoint.cli.text.TextInput;
import org.trigpoint.cli.text.Utf8OrBytes;
import si.uom.SI;

/** Reads a CRS from the command line: whatever {@link Trigpoint#parseCrs} reads, or a file of it, with heights by code. */
public final class CrsParser {
    private static final Pattern COMPOUND = Pattern.compile("(.+)\\+((?:EPSG:)?\\d+)", Pattern.CASE_INSENSITIVE);
    private static final int LONGEST_TEXT = 100_000;

    private CrsParser() {}

    public static CoordinateReferenceSystem parse(String text) throws IOException, FactoryException {
        return withUsualGeocentricAxes(parseAsDefined(text));
    }

    public static CoordinateReferenceSystem parseAsDefined(String text) throws IOException, FactoryException {
        Matcher compound = COMPOUND.matcher(text);
        if (isFile(text) || !compound.matches() || !(isCode(compound.group(1)) || isFileName(compound.group(1)))) {
            return single(text);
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
        if (!text.matches("\\d+") && isFileName(text)) {
            if (!isFile(text)) {
                throw new InputException("there is no file " + text);
            }
            return fromFile(Path.of(text));
        }
        try {
            return Trigpoint.parseCrs(text);
        } catch (NoSuchAuthorityCodeException e) {
            throw new InputException("unknown CRS " + quote(text) + ": give a code like EPSG:27700, a compound like"
                    + " EPSG:5514+8357, WKT, PROJJSON, a PROJ string, or a file such as a .prj");
        } catch (FactoryException e) {
            throw new InputException("cannot use the CRS " + quote(text) + ": " + e.getMessage());
        }
    }

    /** Whether the text names a CRS, and so is fit to stand for it in a message, or else defines one. */
    static boolean isName(String text) {
        Matcher compound = COMPOUND.matcher(text);
        return isCode(text) || isFile(text) || (compound.matches() && isName(compound.group(1)));
    }

    /** Whether the CRS is defined whole by a text or a file, with no code. */
    static boolean isDefinition(String text) {
        return isFile(text) || !isName(text);
    }

    private static boolean isCode(String text) {
        return text.matches("[\\w:./#,]+");
    }

    private static boolean isFileName(String text) {
        return isFile(text) || text.matches("(?i)[^=]*\\.(prj|qpj|wkt|json|txt)");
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
            StringBuilder text = new StringBuilder();
            for (Line line = lines.next(); line != null; line = lines.next()) {
                if (text.append(line.text()).append('\n').length() > LONGEST_TEXT) {
                    throw new InputException("it is longer than the limit of " + LONGEST_TEXT + " characters");
                }
            }
            return Trigpoint.parseCrs(Utf8OrBytes.readable(text.toString()));
        } catch (FactoryException | InputException e) {
            throw new InputException("cannot use the CRS in " + file + ": " + e.getMessage());
        }
    }
}
