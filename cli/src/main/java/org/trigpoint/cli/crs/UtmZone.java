package org.trigpoint.cli.crs;

import java.util.Map;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.metadata.iso.extent.ExtentImpl;
import org.geotools.metadata.iso.extent.GeographicBoundingBoxImpl;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.geotools.referencing.operation.DefiningConversion;
import org.jspecify.annotations.Nullable;

/** A zone of UTM, on any datum and by any name, such as Australia's MGA. */
public record UtmZone(int number, boolean south) {
    private static final double SOUTHERN_ORIGIN = 10_000_000;

    /** Null for any other CRS. */
    public static @Nullable UtmZone of(Crs crs) {
        ParameterValueGroup values = crs.transverseMercator();
        if (values == null) {
            return null;
        }
        double number = (values.parameter("central_meridian").doubleValue() + 183) / 6;
        double northing = values.parameter("false_northing").doubleValue();
        boolean utm = Math.abs(number - Math.rint(number)) < 1e-9
                && values.parameter("scale_factor").doubleValue() == 0.9996
                && values.parameter("latitude_of_origin").doubleValue() == 0
                && values.parameter("false_easting").doubleValue() == 500_000
                && (northing == 0 || northing == SOUTHERN_ORIGIN);
        return utm ? new UtmZone((int) Math.rint(number), northing > 0) : null;
    }

    /** A CRS in this zone, with the datum, axes and heights of one in another. */
    public Crs inPlaceOf(Crs other) throws FactoryException {
        ProjectedCRS old = (ProjectedCRS) other.horizontal();
        ParameterValueGroup values = old.getConversionFromBase().getParameterValues();
        int meridian = 6 * number - 183;
        values.parameter("central_meridian").setValue((double) meridian);
        values.parameter("false_northing").setValue(south ? SOUTHERN_ORIGIN : 0);
        GeographicBoundingBoxImpl box =
                new GeographicBoundingBoxImpl(meridian - 3, meridian + 3, south ? -80 : 0, south ? 0 : 84);
        ExtentImpl extent = new ExtentImpl();
        extent.getGeographicElements().add(box);
        String name = old.getBaseCRS().getName().getCode() + " / UTM zone " + this;
        ProjectedCRS zone = ReferencingFactoryFinder.getCRSFactory(null)
                .createProjectedCRS(
                        Map.of("name", name, "domainOfValidity", extent),
                        old.getBaseCRS(),
                        new DefiningConversion(name, values),
                        old.getCoordinateSystem());
        CoordinateReferenceSystem whole = other.definition() instanceof CompoundCRS compound
                ? new DefaultCompoundCRS(
                        name, zone, compound.getCoordinateReferenceSystems().get(1))
                : zone;
        return new Crs("zone " + this, whole, zone, other.axes(), box, false);
    }

    @Override
    public String toString() {
        return number + (south ? "S" : "N");
    }
}
