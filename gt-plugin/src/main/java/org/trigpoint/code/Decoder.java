package org.trigpoint.code;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceSystem;
import org.geotools.api.referencing.crs.CRSFactory;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeocentricCRS;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.AxisDirection;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.cs.CoordinateSystem;
import org.geotools.api.referencing.cs.EllipsoidalCS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.VerticalDatum;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.referencing.AbstractIdentifiedObject;
import org.geotools.referencing.CRS;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.cs.DefaultCartesianCS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.operation.DefiningConversion;
import org.geotools.util.SimpleInternationalString;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.recognition.Twins;
import org.trigpoint.text.CrsText;

/** Has a definition's text read, and puts the result on the host's own datum, under its code. */
public final class Decoder {
    private final CRSFactory factory = ReferencingFactoryFinder.getCRSFactory(null);
    private final Definition definition;
    private final boolean eastFirst;

    private Decoder(Definition definition, boolean eastFirst) {
        this.definition = definition;
        this.eastFirst = eastFirst;
    }

    /**
     * Empty if we have no definition for it.
     *
     * @param code in capitals, with its authority
     */
    public static Optional<CoordinateReferenceSystem> decode(String code, boolean eastFirst) throws FactoryException {
        Optional<Definition> definition = Definition.of(code);
        if (definition.isEmpty()) {
            return Optional.empty();
        }
        try {
            // ESRI has no other order.
            return Optional.of(new Decoder(definition.get(), eastFirst || code.startsWith("ESRI:")).build());
        } catch (FactoryException | IllegalArgumentException e) {
            // A new exception, since GeoTools would take a part's NoSuchAuthorityCodeException for this code's.
            throw new FactoryException(
                    code + ", " + definition.get().name() + ", cannot be used: " + e.getMessage(), e);
        }
    }

    private CoordinateReferenceSystem build() throws FactoryException {
        if (!definition.text().isEmpty()) {
            return finished(Twins.asMeant(CrsText.parse(definition.text())));
        }
        String[] parts = definition.parts().split(" ", -1);
        return parts.length == 1
                ? renamed(part(parts[0]))
                : factory.createCompoundCRS(properties(), part(parts[0]), part(parts[1]));
    }

    private CoordinateReferenceSystem part(String code) throws FactoryException {
        Optional<CoordinateReferenceSystem> own = code.startsWith("EPSG:") ? Optional.empty() : decode(code, eastFirst);
        return own.isPresent() ? own.get() : Host.decode(code, eastFirst);
    }

    private CoordinateReferenceSystem renamed(CoordinateReferenceSystem same) throws FactoryException {
        return same instanceof ProjectedCRS projected
                ? projected(projected, projected.getBaseCRS())
                : on(((SingleCRS) same).getDatum(), (SingleCRS) same);
    }

    private CoordinateReferenceSystem finished(CoordinateReferenceSystem read) throws FactoryException {
        if (read instanceof CompoundCRS withHeight) {
            // That is how a projected CRS of three dimensions is read. The code is the whole's alone.
            List<CoordinateReferenceSystem> parts = withHeight.getCoordinateReferenceSystems();
            ProjectedCRS flat = (ProjectedCRS) parts.get(0);
            return factory.createCompoundCRS(
                    properties(),
                    projected(flat, flat.getBaseCRS(), AbstractIdentifiedObject.getProperties(flat)),
                    parts.get(1));
        }
        return read instanceof ProjectedCRS projected
                ? projected(projected, (GeographicCRS) CRS.getHorizontalCRS(part(definition.parts())))
                : on(datum((SingleCRS) read), (SingleCRS) read);
    }

    private ProjectedCRS projected(ProjectedCRS like, GeographicCRS base) throws FactoryException {
        return projected(like, base, properties());
    }

    private ProjectedCRS projected(ProjectedCRS like, GeographicCRS base, Map<String, ?> properties)
            throws FactoryException {
        Conversion conversion = like.getConversionFromBase();
        CartesianCS axes = like.getCoordinateSystem();
        return factory.createProjectedCRS(
                properties,
                base,
                new DefiningConversion(
                        AbstractIdentifiedObject.getProperties(conversion),
                        conversion.getMethod(),
                        conversion.getParameterValues()),
                isSwapped(axes) ? new DefaultCartesianCS(nameOf(axes), axes.getAxis(1), axes.getAxis(0)) : axes);
    }

    private SingleCRS on(Datum datum, SingleCRS like) throws FactoryException {
        if (like instanceof VerticalCRS vertical) {
            return factory.createVerticalCRS(properties(), (VerticalDatum) datum, vertical.getCoordinateSystem());
        }
        if (like instanceof GeocentricCRS) {
            return factory.createGeocentricCRS(
                    properties(), (GeodeticDatum) datum, (CartesianCS) like.getCoordinateSystem());
        }
        EllipsoidalCS axes = (EllipsoidalCS) like.getCoordinateSystem();
        if (isSwapped(axes)) {
            axes = axes.getDimension() == 2
                    ? new DefaultEllipsoidalCS(nameOf(axes), axes.getAxis(1), axes.getAxis(0))
                    : new DefaultEllipsoidalCS(nameOf(axes), axes.getAxis(1), axes.getAxis(0), axes.getAxis(2));
        }
        return factory.createGeographicCRS(properties(), (GeodeticDatum) datum, axes);
    }

    /** ESRI's axes stay as they are, though Krovak's may be southing first. */
    private boolean isSwapped(CoordinateSystem axes) {
        return eastFirst
                && !definition.code().startsWith("ESRI:")
                && (axes.getAxis(0).getDirection().absolute().equals(AxisDirection.NORTH)
                        || axes.getAxis(0).getName().getCode().equalsIgnoreCase("Northing"));
    }

    private static Map<String, ?> nameOf(CoordinateSystem axes) {
        return Map.of(IdentifiedObject.NAME_KEY, axes.getName().getCode());
    }

    /** The host's if it has it, so that the code joins all of that one's operations. Else ours, with its shift. */
    private Datum datum(SingleCRS read) throws FactoryException {
        Datum own = read.getDatum();
        if (own instanceof VerticalDatum height
                && VerticalDatumType.ELLIPSOIDAL.equals(height.getVerticalDatumType())) {
            return own;
        }
        OptionalInt usualCrs =
                Recognition.of(read).recognised().map(KnownDatum::crsCode).orElse(OptionalInt.empty());
        if (usualCrs.isPresent() && !Definition.exists("EPSG:" + usualCrs.getAsInt())) {
            return ((SingleCRS) Host.decode("EPSG:" + usualCrs.getAsInt(), true)).getDatum();
        }
        if (definition.shift().isEmpty() || !(own instanceof GeodeticDatum geodetic)) {
            return own;
        }
        Map<String, Object> properties = new HashMap<>(AbstractIdentifiedObject.getProperties(own));
        properties.put(DefaultGeodeticDatum.BURSA_WOLF_KEY, shift());
        return new DefaultGeodeticDatum(properties, geodetic.getEllipsoid(), geodetic.getPrimeMeridian());
    }

    private BursaWolfParameters shift() {
        double[] values = Arrays.stream(definition.shift().split(",", -1))
                .mapToDouble(Double::parseDouble)
                .toArray();
        BursaWolfParameters shift = new BursaWolfParameters(DefaultGeodeticDatum.WGS84);
        shift.dx = values[0];
        shift.dy = values[1];
        shift.dz = values[2];
        shift.ex = values[3];
        shift.ey = values[4];
        shift.ez = values[5];
        shift.ppm = values[6];
        return shift;
    }

    private Map<String, ?> properties() {
        Authority authority = Authority.of(definition.code());
        String number = definition.code().substring(definition.code().indexOf(':') + 1);
        NamedIdentifier own = new NamedIdentifier(authority.citation(), number);
        Area area = definition.area();
        ExtentImpl extent = new ExtentImpl();
        extent.setDescription(new SimpleInternationalString(area.name()));
        extent.setGeographicElements(
                List.of(new GeographicBoundingBoxImpl(area.west(), area.east(), area.south(), area.north())));
        // GeoTools' own ESRI codes have both identifiers.
        return Map.of(
                IdentifiedObject.NAME_KEY,
                new NamedIdentifier(authority.citation(), definition.name()),
                IdentifiedObject.IDENTIFIERS_KEY,
                authority == Authority.ESRI
                        ? new NamedIdentifier[] {own, new NamedIdentifier(Authority.EPSG.citation(), number)}
                        : new NamedIdentifier[] {own},
                ReferenceSystem.DOMAIN_OF_VALIDITY_KEY,
                extent.unmodifiable());
    }
}
