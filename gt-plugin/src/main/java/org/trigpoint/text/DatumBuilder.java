package org.trigpoint.text;

import static org.trigpoint.text.syntax.Place.quote;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.crs.SingleCRS;
import org.geotools.api.referencing.datum.Datum;
import org.geotools.api.referencing.datum.Ellipsoid;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.PrimeMeridian;
import org.geotools.api.referencing.datum.VerticalDatum;
import org.geotools.api.referencing.datum.VerticalDatumType;
import org.geotools.measure.Units;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.crs.DefaultVerticalCRS;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.cs.DefaultVerticalCS;
import org.geotools.referencing.datum.BursaWolfParameters;
import org.geotools.referencing.datum.DefaultEllipsoid;
import org.geotools.referencing.datum.DefaultGeodeticDatum;
import org.geotools.referencing.datum.DefaultPrimeMeridian;
import org.geotools.referencing.datum.DefaultVerticalDatum;
import org.trigpoint.recognition.EpsgCodes;
import org.trigpoint.recognition.KnownDatum;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.text.Model.Figure;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.syntax.Place;

/**
 * Datums. One keeps its EPSG code, or takes that of its CRS's, only if its name and ellipsoid do not say otherwise,
 * since a code would then decide its transformations.
 */
final class DatumBuilder {
    private static final int WGS84 = 6326;

    /** Makes one datum under any name and code. */
    private interface Maker<D extends Datum> {
        D make(Map<String, Object> properties);
    }

    private DatumBuilder() {}

    /** @param crs the geographic or geocentric CRS that is on it */
    static GeodeticDatum geodetic(Model.Datum datum, Label crs, Binding binding) throws FactoryException {
        Ellipsoid ellipsoid = ellipsoid(datum.ellipsoid(), datum.label().place());
        if (Math.abs(datum.longitude()) > 180) {
            throw datum.label().place().error("a prime meridian cannot be at " + datum.longitude() + " degrees");
        }
        PrimeMeridian meridian = datum.longitude() == 0
                ? DefaultPrimeMeridian.GREENWICH
                : new DefaultPrimeMeridian(CrsBuilder.nameOf(datum.meridian()), datum.longitude());
        Maker<GeodeticDatum> maker = properties -> new DefaultGeodeticDatum(properties, ellipsoid, meridian);
        Map<String, Object> properties = identify(datum.label(), crs, binding, maker);
        if (binding instanceof Binding.Helmert helmert) {
            BursaWolfParameters shift = helmert.shift();
            Optional<KnownDatum> known =
                    recognition(maker.make(properties), crs).recognised();
            if (known.isEmpty() || (known.get().code() == WGS84 && !shift.isIdentity())) {
                // To GeoTools two datums of one name and ellipsoid are the same, whatever their shifts.
                String name = known.isEmpty() ? datum.label().name() : "Unknown based on WGS 84 ellipsoid";
                String unique =
                        name.contains("towgs84=") ? name.substring(0, name.indexOf("towgs84=")) : name + " using ";
                properties = properties(unique + "towgs84=" + words(shift), 0);
            }
            properties.put(DefaultGeodeticDatum.BURSA_WOLF_KEY, shift);
        }
        return maker.make(properties);
    }

    static VerticalDatum vertical(Label datum, Label crs, Binding binding) throws FactoryException {
        if (binding instanceof Binding.Helmert) {
            throw binding.place().error("a Helmert transformation cannot bind a vertical CRS");
        }
        Maker<VerticalDatum> maker = properties -> new DefaultVerticalDatum(properties, VerticalDatumType.GEOIDAL);
        return maker.make(identify(datum, crs, binding, maker));
    }

    /** The datum of a CRS that GeoTools has read, under the name and code that a binding gives it. */
    static Datum bound(SingleCRS crs, Binding binding) throws FactoryException {
        Label datum = new Label(
                crs.getDatum().getName().getCode(),
                EpsgCodes.of(crs.getDatum()).stream()
                        .map(code -> "EPSG:" + code)
                        .toList(),
                null,
                binding.place());
        Maker<?> maker = properties -> crs.getDatum() instanceof GeodeticDatum geodetic
                ? new DefaultGeodeticDatum(properties, geodetic.getEllipsoid(), geodetic.getPrimeMeridian())
                : new DefaultVerticalDatum(properties, VerticalDatumType.GEOIDAL);
        return maker.make(identify(datum, new Label(crs.getName().getCode(), binding.place()), binding, maker));
    }

    static Optional<KnownDatum> recognise(Model.Datum datum) throws FactoryException {
        Label crs = new Label("", datum.label().place());
        return recognition(geodetic(datum, crs, new Binding.None(crs.place())), crs)
                .recognised();
    }

    private static Map<String, Object> identify(Label datum, Label crs, Binding binding, Maker<?> maker)
            throws FactoryException {
        int claimed = KnownDatum.of(datum.epsgCode()).map(KnownDatum::code).orElse(datum.epsgCode());
        if (claimed == 0 && crs.epsgCode() != 0) {
            claimed = KnownDatum.ofCrs(crs.epsgCode()).map(KnownDatum::code).orElse(0);
        }
        Map<String, Object> properties = properties(datum.name(), 0);
        if (claimed != 0) {
            Optional<KnownDatum> named =
                    recognition(maker.make(properties), crs).recognised();
            Map<String, Object> coded = properties(datum.name(), claimed);
            Optional<KnownDatum> meant = named.isPresent()
                    ? named
                    : recognition(maker.make(coded), crs).recognised();
            if (meant.isPresent() && meant.get().code() == claimed) {
                properties = coded;
            }
        }
        return binding instanceof Binding.Grid grid ? served(grid, properties, crs, maker) : properties;
    }

    private static Map<String, Object> served(Binding.Grid grid, Map<String, Object> stated, Label crs, Maker<?> maker)
            throws FactoryException {
        Optional<KnownDatum> own = recognition(maker.make(stated), crs).recognised();
        for (KnownDatum served : grid.datums()) {
            if (own.isPresent() && own.get().greenwichCode() == served.greenwichCode()) {
                return stated;
            }
            Optional<KnownDatum> fitted = recognition(maker.make(properties(served.title(), served.code())), crs)
                    .recognised();
            if (own.isEmpty() && fitted.isPresent()) {
                return properties(fitted.get().title(), fitted.get().code());
            }
        }
        KnownDatum first = grid.datums().get(0);
        String kind = first.isVertical() ? "heights on " : "positions on ";
        throw grid.place()
                .error("the grid " + quote(grid.file()) + " is for " + kind + first.title() + ", but the CRS "
                        + (own.isPresent()
                                ? "is on " + own.get().title()
                                : "is of another kind or has another ellipsoid"));
    }

    private static Recognition recognition(Datum datum, Label crs) {
        String name = CrsBuilder.nameOf(crs.name());
        SingleCRS holder = datum instanceof VerticalDatum vertical
                ? new DefaultVerticalCRS(name, vertical, DefaultVerticalCS.GRAVITY_RELATED_HEIGHT)
                : new DefaultGeographicCRS(name, (GeodeticDatum) datum, DefaultEllipsoidalCS.GEODETIC_2D);
        return Recognition.of(holder);
    }

    private static Map<String, Object> properties(String name, int code) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(IdentifiedObject.NAME_KEY, CrsBuilder.nameOf(name));
        if (code != 0) {
            properties.put(IdentifiedObject.IDENTIFIERS_KEY, new NamedIdentifier(Citations.EPSG, String.valueOf(code)));
        }
        return properties;
    }

    private static Ellipsoid ellipsoid(Figure figure, Place place) throws FactoryException {
        double inverse = figure.inverseFlattening();
        if (!(figure.semiMajor() > 0 && Double.isFinite(figure.semiMajor()) && (figure.isSphere() || inverse > 1))) {
            throw place.error("no ellipsoid has a semi-major axis of " + figure.semiMajor()
                    + " m and an inverse flattening of " + inverse);
        }
        return DefaultEllipsoid.createFlattenedSphere(
                CrsBuilder.nameOf(figure.name()),
                figure.semiMajor(),
                figure.isSphere() ? Double.POSITIVE_INFINITY : inverse,
                Units.METRE);
    }

    private static String words(BursaWolfParameters shift) {
        StringBuilder words = new StringBuilder();
        for (double value : new double[] {shift.dx, shift.dy, shift.dz, shift.ex, shift.ey, shift.ez, shift.ppm}) {
            words.append(words.isEmpty() ? "" : ",").append(Math.rint(value * 1e6) / 1e6);
        }
        return words.toString();
    }
}
