package org.trigpoint.text;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.referencing.ReferenceSystem;
import org.geotools.api.referencing.crs.CRSFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.api.referencing.crs.VerticalCRS;
import org.geotools.api.referencing.cs.CartesianCS;
import org.geotools.api.referencing.datum.GeodeticDatum;
import org.geotools.api.referencing.datum.VerticalDatum;
import org.geotools.api.referencing.operation.Conversion;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.cs.DefaultEllipsoidalCS;
import org.geotools.referencing.datum.DefaultVerticalDatum;
import org.jspecify.annotations.Nullable;
import org.trigpoint.text.AxisBuilder.AxisOrder;
import org.trigpoint.text.Model.Axis;
import org.trigpoint.text.Model.Box;
import org.trigpoint.text.Model.Label;
import org.trigpoint.text.syntax.Place;
import org.trigpoint.text.syntax.RawText;

/** Makes GeoTools' CRS from a model. */
final class CrsBuilder {
    private final CRSFactory factory = ReferencingFactoryFinder.getCRSFactory(null);
    private final AxisOrder order;

    /** PROJ gives an area only to the whole, and the choice of a datum shift needs that of the position. */
    private final @Nullable Box areaOfWhole;

    private CrsBuilder(AxisOrder order, @Nullable Box areaOfWhole) {
        this.areaOfWhole = areaOfWhole;
        this.order = order;
    }

    static CoordinateReferenceSystem build(Model model, AxisOrder order) throws FactoryException {
        return new CrsBuilder(order, null)
                .build(model, new Binding.None(model.label().place()));
    }

    /** GeoTools needs every object to have one. */
    static String nameOf(String name) {
        return name.isBlank() ? "unknown" : name;
    }

    private CoordinateReferenceSystem build(Model model, Binding binding) throws FactoryException {
        if (model instanceof Model.Bound bound) {
            if (GridFiles.isNull(String.join(",", bound.transformation().files()))) {
                return build(onWgs84(bound.source()), binding);
            }
            // A PROJ string in the source's remark repeats the transformation.
            return build(bound.source(), binding instanceof Binding.None ? Binding.of(bound) : binding);
        }
        CoordinateReferenceSystem crs;
        try {
            if (model instanceof Model.Geodetic geodetic) {
                crs = geodetic(geodetic, binding);
            } else if (model instanceof Model.Projected projected) {
                crs = projected(projected, binding);
            } else if (model instanceof Model.Vertical vertical) {
                crs = vertical(vertical, binding);
            } else {
                crs = compound((Model.Compound) model, binding);
            }
        } catch (IllegalArgumentException | IllegalStateException e) {
            throw model.label().place().error("GeoTools refuses this CRS", e);
        }
        return Identities.confirmed(crs, model.label().ids()).orElse(crs);
    }

    /** With its angles taken for WGS 84's, and projected from its own ellipsoid. */
    private static Model onWgs84(Model model) throws FactoryException {
        Model.Datum wgs84 = ProjDatums.wgs84(model.label().place());
        Label label = new Label(model.label().name(), model.label().place());
        if (model instanceof Model.Geodetic crs
                && crs.datum().longitude() == 0
                && !AxisBuilder.isGeocentric(crs.axes())) {
            return new Model.Geodetic(label, wgs84, crs.axes());
        }
        if (model instanceof Model.Projected crs && crs.datum().longitude() == 0) {
            Model.Conversion own = crs.conversion();
            Model.Figure figure = own.figure() == null ? crs.datum().ellipsoid() : own.figure();
            Model.Conversion conversion = new Model.Conversion(own.name(), own.operation(), figure);
            return new Model.Projected(
                    label, new Label("WGS 84", label.place()), crs.baseUnit(), wgs84, conversion, crs.axes());
        }
        throw label.place().error("the null grid is supported only for a geographic or projected CRS on Greenwich");
    }

    private CoordinateReferenceSystem geodetic(Model.Geodetic model, Binding binding) throws FactoryException {
        GeodeticDatum datum = DatumBuilder.geodetic(model.datum(), model.label(), binding);
        return AxisBuilder.isGeocentric(model.axes())
                ? factory.createGeocentricCRS(properties(model.label()), datum, AxisBuilder.geocentric(model.axes()))
                : factory.createGeographicCRS(
                        properties(model.label()), datum, AxisBuilder.ellipsoidal(model.axes(), order));
    }

    private CoordinateReferenceSystem projected(Model.Projected model, Binding binding) throws FactoryException {
        GeodeticDatum datum = DatumBuilder.geodetic(model.datum(), model.base(), binding);
        GeographicCRS base =
                factory.createGeographicCRS(properties(model.base()), datum, DefaultEllipsoidalCS.GEODETIC_2D);
        CartesianCS axes = AxisBuilder.projected(model.axes(), order);
        Conversion conversion = ConversionBuilder.build(model);
        CoordinateReferenceSystem crs;
        try {
            crs = factory.createProjectedCRS(properties(model.label()), base, conversion, axes);
        } catch (FactoryException e) {
            Label method = model.conversion().operation().method();
            throw method.place().error(Place.quote(method.name()) + " cannot have these parameters", e);
        }
        if (model.axes().size() == 2) {
            return crs;
        }
        // GeoTools' own 3D projected CRSs cannot be printed or have their axes swapped.
        return factory.createCompoundCRS(
                properties(model.label()), crs, ellipsoidalHeight(model.axes().subList(2, 3)));
    }

    private CoordinateReferenceSystem vertical(Model.Vertical model, Binding binding) throws FactoryException {
        if (binding instanceof Binding.None
                && RawText.key(model.axes().get(0).name()).equals("ellipsoidalheight")) {
            return ellipsoidalHeight(model.axes());
        }
        VerticalDatum datum = DatumBuilder.vertical(model.datum(), model.label(), binding);
        return factory.createVerticalCRS(properties(model.label()), datum, AxisBuilder.vertical(model.axes(), false));
    }

    private VerticalCRS ellipsoidalHeight(List<Axis> axes) throws FactoryException {
        return factory.createVerticalCRS(
                Map.of(IdentifiedObject.NAME_KEY, "Ellipsoidal height"),
                DefaultVerticalDatum.ELLIPSOIDAL,
                AxisBuilder.vertical(axes, true));
    }

    /** A binding of the whole belongs to the part that it can bind. */
    private CoordinateReferenceSystem compound(Model.Compound model, Binding binding) throws FactoryException {
        boolean bindsHeight =
                binding instanceof Binding.Grid grid && grid.datums().get(0).isVertical();
        List<CoordinateReferenceSystem> parts = new ArrayList<>();
        if (model.parts().size() == 2) {
            Binding none = new Binding.None(binding.place());
            CrsBuilder inner = new CrsBuilder(order, model.label().area());
            parts.add(inner.build(model.parts().get(0), bindsHeight ? none : binding));
            parts.add(inner.build(model.parts().get(1), bindsHeight ? binding : none));
        }
        if (parts.isEmpty()
                || parts.get(0).getCoordinateSystem().getDimension() != 2
                || !(parts.get(1) instanceof VerticalCRS)) {
            throw model.label().place().error("a compound CRS must be a 2D CRS followed by a vertical CRS");
        }
        return factory.createCompoundCRS(properties(model.label()), parts.get(0), parts.get(1));
    }

    private Map<String, Object> properties(Label label) {
        Map<String, Object> properties = new HashMap<>();
        properties.put(IdentifiedObject.NAME_KEY, nameOf(label.name()));
        Box box = label.area() != null ? label.area() : areaOfWhole;
        if (box != null) {
            ExtentImpl extent = new ExtentImpl();
            extent.setGeographicElements(
                    List.of(new GeographicBoundingBoxImpl(box.west(), box.east(), box.south(), box.north())));
            properties.put(ReferenceSystem.DOMAIN_OF_VALIDITY_KEY, extent.unmodifiable());
        }
        return properties;
    }
}
