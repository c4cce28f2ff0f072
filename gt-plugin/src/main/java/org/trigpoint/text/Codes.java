package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.trigpoint.text.syntax.Place;

/** Whatever {@link CRS#decode} takes, a bare EPSG number, or two of them joined by a plus sign. */
final class Codes {
    private static final int LONGEST = 1000;
    private static final Pattern COMPOUND = Pattern.compile("([^+]+)\\+\\s*((?:EPSG:)?\\d+)", Pattern.CASE_INSENSITIVE);

    private Codes() {}

    static CoordinateReferenceSystem decode(String text) throws FactoryException {
        Matcher compound = COMPOUND.matcher(text);
        if (!compound.matches()) {
            return single(text);
        }
        CoordinateReferenceSystem horizontal = single(compound.group(1).strip());
        CoordinateReferenceSystem vertical = single(compound.group(2));
        if (horizontal.getCoordinateSystem().getDimension() != 2 || !(vertical instanceof VerticalCRS)) {
            throw new FactoryException(
                    quote(text) + " must be a 2D CRS followed by a vertical CRS, like EPSG:5514+8357");
        }
        String name =
                horizontal.getName().getCode() + " + " + vertical.getName().getCode();
        return new DefaultCompoundCRS(Map.of("name", name), new CoordinateReferenceSystem[] {horizontal, vertical});
    }

    /** As PROJ reads {@code +init}: it turns latitude or northing first round, but not southing. */
    static CoordinateReferenceSystem eastingFirst(String code) throws FactoryException {
        CoordinateReferenceSystem crs = single(code);
        return crs.getCoordinateSystem().getAxis(0).getDirection().equals(AxisDirection.SOUTH)
                ? crs
                : CRS.decode(code.contains(":") ? code : "EPSG:" + code, true);
    }

    private static CoordinateReferenceSystem single(String text) throws FactoryException {
        String code = text.matches("\\d+") ? "EPSG:" + text : text;
        if (code.length() > LONGEST) {
            throw unknown(code);
        }
        try {
            return CRS.decode(code);
        } catch (NoSuchAuthorityCodeException e) {
            throw (FactoryException) unknown(code).initCause(e);
        } catch (FactoryException | RuntimeException e) {
            throw Place.START.error("GeoTools cannot use " + quote(code), e);
        }
    }

    private static FactoryException unknown(String code) {
        return new NoSuchAuthorityCodeException(
                quote(code) + " is not a known code, nor WKT, PROJJSON or a PROJ string",
                code.substring(0, Math.max(0, code.indexOf(':'))),
                code);
    }
}
