package org.trigpoint.geotools.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import javax.measure.Unit;
import org.geotools.api.parameter.GeneralParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.referencing.IdentifiedObject;
import org.geotools.api.util.GenericName;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.parameter.DefaultParameterDescriptorGroup;
import org.geotools.referencing.NamedIdentifier;
import org.geotools.referencing.operation.projection.MapProjection.AbstractProvider;
import si.uom.NonSI;
import si.uom.SI;
import tech.units.indriya.AbstractUnit;

/**
 * The parameters that the projections share. WKT has the first of each one's OGC names. In a method that WKT 1 lacks, PROJ
 * knows few names but EPSG's, and takes any other parameter for 0; hence {@link #writtenAs}.
 */
final class Descriptors {
    static final ParameterDescriptor<Double> SEMI_MAJOR = AbstractProvider.SEMI_MAJOR;
    static final ParameterDescriptor<Double> SEMI_MINOR = AbstractProvider.SEMI_MINOR;
    static final ParameterDescriptor<Double> CENTRAL_MERIDIAN = AbstractProvider.CENTRAL_MERIDIAN;
    static final ParameterDescriptor<Double> LATITUDE_OF_ORIGIN = AbstractProvider.LATITUDE_OF_ORIGIN;
    static final ParameterDescriptor<Double> STANDARD_PARALLEL_1 = AbstractProvider.STANDARD_PARALLEL_1;
    static final ParameterDescriptor<Double> SCALE = AbstractProvider.SCALE_FACTOR;
    static final ParameterDescriptor<Double> FALSE_EASTING = AbstractProvider.FALSE_EASTING;
    static final ParameterDescriptor<Double> FALSE_NORTHING = AbstractProvider.FALSE_NORTHING;

    static final ParameterDescriptor<Double> STANDARD_PARALLEL_2 =
            angle(90, ogc("standard_parallel_2"), epsg("Latitude of 2nd standard parallel"));
    static final ParameterDescriptor<Double> NATURAL_LATITUDE = writtenAs(
            "Latitude of natural origin",
            angle(90, ogc("latitude_of_natural_origin"), epsg("Latitude of natural origin")));
    static final ParameterDescriptor<Double> FALSE_LATITUDE =
            angle(90, ogc("latitude_of_origin"), epsg("Latitude of false origin"));
    static final ParameterDescriptor<Double> VARIANT_B_LATITUDE = writtenAs("Latitude of false origin", FALSE_LATITUDE);
    static final ParameterDescriptor<Double> CYLINDER_PARALLEL =
            writtenAs("Latitude of 1st standard parallel", STANDARD_PARALLEL_1);

    /** The parallel that is true to scale and holds the origin. */
    static final ParameterDescriptor<Double> ORIGIN_PARALLEL = angle(
            90,
            ogc("standard_parallel_1"),
            ogc("latitude_of_origin"),
            epsg("Latitude of natural origin"),
            epsg("Latitude of standard parallel"),
            esri("Standard_Parallel_1"));

    static final ParameterDescriptor<Double> CENTRE_LATITUDE = angle(
            90,
            ogc("latitude_of_center"),
            epsg("Latitude of projection centre"),
            epsg("Latitude of natural origin"),
            esri("Latitude_Of_Center"));
    static final ParameterDescriptor<Double> CENTRE_LONGITUDE = angle(
            180,
            ogc("longitude_of_center"),
            epsg("Longitude of projection centre"),
            epsg("Longitude of origin"),
            epsg("Longitude of natural origin"),
            esri("Longitude_Of_Center"));
    static final ParameterDescriptor<Double> AZIMUTH = angle(
            360,
            ogc("azimuth"),
            epsg("Azimuth at projection centre"),
            epsg("Azimuth of initial line"),
            esri("Azimuth"));

    static final ParameterDescriptor<Double> INITIAL_LONGITUDE =
            angle(180, ogc("initial_longitude"), epsg("Initial longitude"));
    static final ParameterDescriptor<Double> ZONE_WIDTH = angle(360, ogc("zone_width"), epsg("Zone width"));
    static final ParameterDescriptor<Double> PLANE_HEIGHT = writtenAs(
            "Projection plane origin height",
            length(ogc("height"), epsg("Projection plane origin height"), esri("Height")));
    static final ParameterDescriptor<Double> ELLIPSOID_SCALE =
            number(0, ogc("ellipsoid_scale_factor"), epsg("Ellipsoid scaling factor"));

    private Descriptors() {}

    static NamedIdentifier ogc(String name) {
        return new NamedIdentifier(Citations.OGC, name);
    }

    static NamedIdentifier epsg(String name) {
        return new NamedIdentifier(Citations.EPSG, name);
    }

    static NamedIdentifier esri(String name) {
        return new NamedIdentifier(Citations.ESRI, name);
    }

    /** The same parameter under all its names, but with EPSG's in WKT. */
    static ParameterDescriptor<Double> writtenAs(String epsgName, ParameterDescriptor<Double> original) {
        List<NamedIdentifier> names = new ArrayList<>();
        names.add(new NamedIdentifier(Citations.GEOTOOLS, Arguments.name(original)));
        names.add(ogc(epsgName));
        original.getAlias().forEach(alias -> names.add((NamedIdentifier) alias));
        return new NumberDescriptor(
                properties(names.toArray(NamedIdentifier[]::new)),
                original.getDefaultValue(),
                (Double) original.getMinimumValue(),
                (Double) original.getMaximumValue(),
                original.getUnit(),
                true);
    }

    /** A method's parameters: the ellipsoid's axes, then its own. */
    static ParameterDescriptorGroup group(List<ParameterDescriptor<Double>> own, NamedIdentifier... names) {
        List<GeneralParameterDescriptor> all = new ArrayList<>(List.of(SEMI_MAJOR, SEMI_MINOR));
        all.addAll(own);
        return new DefaultParameterDescriptorGroup(properties(names), all.toArray(GeneralParameterDescriptor[]::new));
    }

    static ParameterDescriptor<Double> angle(double largest, NamedIdentifier... names) {
        return required(-largest, largest, NonSI.DEGREE_ANGLE, names);
    }

    static ParameterDescriptor<Double> length(NamedIdentifier... names) {
        return required(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, SI.METRE, names);
    }

    static ParameterDescriptor<Double> number(double least, NamedIdentifier... names) {
        return required(least, Double.POSITIVE_INFINITY, AbstractUnit.ONE, names);
    }

    static ParameterDescriptor<Double> optionalNumber(NamedIdentifier... names) {
        return new NumberDescriptor(
                properties(names), null, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, AbstractUnit.ONE, false);
    }

    private static ParameterDescriptor<Double> required(
            double least, double most, Unit<?> unit, NamedIdentifier... names) {
        return new NumberDescriptor(properties(names), null, least, most, unit, true);
    }

    private static Map<String, Object> properties(NamedIdentifier... names) {
        return Map.of(
                IdentifiedObject.NAME_KEY,
                names[0],
                IdentifiedObject.ALIAS_KEY,
                List.of(names).toArray(GenericName[]::new));
    }
}
