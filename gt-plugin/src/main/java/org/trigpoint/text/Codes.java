package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.measure.Units;
import org.geotools.referencing.CRS;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.trigpoint.recognition.Recognition;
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
        if (horizontal.getCoordinateSystem().getDimension() != 2 || !(vertical instanceof VerticalCRS heights)) {
            throw new FactoryException(
                    quote(text) + " must be a 2D CRS followed by a vertical CRS, like EPSG:5514+8357");
        }
        // GeoTools takes an ellipsoidal height to be above the horizontal CRS's ellipsoid.
        String surface = heights.getDatum().getName().getCode();
        if (VerticalDatumType.ELLIPSOIDAL.equals(heights.getDatum().getVerticalDatumType())
                && !(horizontal instanceof SingleCRS positions && Recognition.isOn(positions, surface))) {
            throw new FactoryException(quote(text) + " has ellipsoidal heights on " + quote(surface)
                    + ", but positions on another datum. One CRS cannot have both.");
        }
        String name =
                horizontal.getName().getCode() + " + " + vertical.getName().getCode();
        return new DefaultCompoundCRS(Map.of("name", name), new CoordinateReferenceSystem[] {horizontal, vertical});
    }

    /** As PROJ reads {@code +init}: angles are degrees, and latitude or northing first is turned round, but not southing. */
    static CoordinateReferenceSystem eastingFirst(String code) throws FactoryException {
        CoordinateReferenceSystem crs = single(code);
        if (crs instanceof CompoundCRS compound) {
            // GeoTools reorders no compound CRS. Its code would claim EPSG's order.
            CoordinateReferenceSystem[] parts =
                    compound.getCoordinateReferenceSystems().toArray(CoordinateReferenceSystem[]::new);
            CoordinateReferenceSystem listed = parts[0];
            parts[0] = eastingFirst(listed.getIdentifiers().iterator().next().toString());
            return CRS.equalsIgnoreMetadata(parts[0], listed)
                    ? crs
                    : new DefaultCompoundCRS(Map.of("name", crs.getName().getCode()), parts);
        }
        CoordinateSystem axes = crs.getCoordinateSystem();
        if (crs instanceof GeographicCRS geographic
                && !axes.getAxis(0).getUnit().equals(Units.DEGREE_ANGLE)) {
            return new DefaultGeographicCRS(
                    crs.getName().getCode(),
                    geographic.getDatum(),
                    axes.getDimension() == 2 ? DefaultEllipsoidalCS.GEODETIC_2D : DefaultEllipsoidalCS.GEODETIC_3D);
        }
        return axes.getAxis(0).getDirection().equals(AxisDirection.SOUTH)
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
