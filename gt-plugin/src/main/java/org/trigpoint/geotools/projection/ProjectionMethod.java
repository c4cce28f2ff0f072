package org.trigpoint.geotools.projection;

import static org.trigpoint.geotools.projection.Descriptors.AZIMUTH;
import static org.trigpoint.geotools.projection.Descriptors.CENTRAL_MERIDIAN;
import static org.trigpoint.geotools.projection.Descriptors.CENTRE_LATITUDE;
import static org.trigpoint.geotools.projection.Descriptors.CENTRE_LONGITUDE;
import static org.trigpoint.geotools.projection.Descriptors.CYLINDER_PARALLEL;
import static org.trigpoint.geotools.projection.Descriptors.ELLIPSOID_SCALE;
import static org.trigpoint.geotools.projection.Descriptors.FALSE_EASTING;
import static org.trigpoint.geotools.projection.Descriptors.FALSE_LATITUDE;
import static org.trigpoint.geotools.projection.Descriptors.FALSE_NORTHING;
import static org.trigpoint.geotools.projection.Descriptors.INITIAL_LONGITUDE;
import static org.trigpoint.geotools.projection.Descriptors.LATITUDE_OF_ORIGIN;
import static org.trigpoint.geotools.projection.Descriptors.NATURAL_LATITUDE;
import static org.trigpoint.geotools.projection.Descriptors.ORIGIN_PARALLEL;
import static org.trigpoint.geotools.projection.Descriptors.PLANE_HEIGHT;
import static org.trigpoint.geotools.projection.Descriptors.SCALE;
import static org.trigpoint.geotools.projection.Descriptors.STANDARD_PARALLEL_1;
import static org.trigpoint.geotools.projection.Descriptors.STANDARD_PARALLEL_2;
import static org.trigpoint.geotools.projection.Descriptors.VARIANT_B_LATITUDE;
import static org.trigpoint.geotools.projection.Descriptors.ZONE_WIDTH;
import static org.trigpoint.geotools.projection.Descriptors.epsg;
import static org.trigpoint.geotools.projection.Descriptors.esri;
import static org.trigpoint.geotools.projection.Descriptors.ogc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.geotools.api.parameter.ParameterDescriptor;
import org.geotools.api.parameter.ParameterDescriptorGroup;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.operation.ConicProjection;
import org.geotools.api.referencing.operation.CylindricalProjection;
import org.geotools.api.referencing.operation.PlanarProjection;
import org.geotools.api.referencing.operation.Projection;
import org.geotools.metadata.iso.citation.Citations;
import org.geotools.referencing.NamedIdentifier;
import org.jspecify.annotations.Nullable;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geodesy.projection.CylindricalEqualArea;
import org.trigpoint.geodesy.projection.KruegerTransverseMercator;
import org.trigpoint.geodesy.projection.Laborde;
import org.trigpoint.geodesy.projection.Origin;
import org.trigpoint.geodesy.projection.PlaneProjection;
import org.trigpoint.geodesy.projection.SwissObliqueCylindrical;
import org.trigpoint.geodesy.projection.ZonedTransverseMercator;
import org.trigpoint.geodesy.projection.conic.Bonne;
import org.trigpoint.geodesy.projection.conic.LambertConic;
import org.trigpoint.geodesy.projection.conic.LambertNearConformal;
import org.trigpoint.geodesy.projection.conic.Polyconic;
import org.trigpoint.geodesy.projection.local.Cassini;
import org.trigpoint.geodesy.projection.local.ColombiaUrban;
import org.trigpoint.geodesy.projection.local.Guam;
import org.trigpoint.geodesy.projection.local.LocalOrthographic;
import org.trigpoint.geodesy.projection.local.ModifiedAzimuthalEquidistant;
import org.trigpoint.geodesy.projection.local.TunisiaMiningGrid;
import org.trigpoint.geodesy.projection.world.EqualEarth;
import org.trigpoint.geodesy.projection.world.Homolosine;
import org.trigpoint.geodesy.projection.world.Mollweide;
import org.trigpoint.geodesy.projection.world.Robinson;

/**
 * Each method's names, parameters and mathematics. The constants' names are part of the serial form.
 *
 * <p>A GeoTools projection always gives eastings and northings; the CRS's axes then turn them to the west or south. So a
 * method that EPSG orientates that way only negates its false origin. Such a method does not answer to its name with
 * underscores: GDAL writes that into WKT without axes, which GeoTools would read as a mirror image, so such a
 * text is refused until it is given its axes. Krovak Modified is the exception, since its twin has them.
 */
@SuppressWarnings("ImmutableEnumChecker") // GeoTools' descriptors are immutable, but are not marked so.
enum ProjectionMethod {
    BONNE(ConicProjection.class, at(ORIGIN_PARALLEL, CENTRAL_MERIDIAN), ogc("Bonne"), epsg("Bonne"), epsg("9827")),
    BONNE_SOUTH(
            ConicProjection.class,
            at(ORIGIN_PARALLEL, CENTRAL_MERIDIAN),
            epsg("Bonne (South Orientated)"),
            epsg("9828")),
    CASSINI(CylindricalProjection.class, at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN), ogc("Cassini_Soldner_Corrected")),
    COLOMBIA_URBAN(
            PlanarProjection.class,
            at(CENTRE_LATITUDE, CENTRE_LONGITUDE, List.of(PLANE_HEIGHT)),
            epsg("Colombia Urban"),
            epsg("1052"),
            esri("IGAC_Plano_Cartesiano"),
            ogc("Colombia_Urban")),
    CYLINDRICAL_EQUAL_AREA(
            CylindricalProjection.class,
            at(CYLINDER_PARALLEL, CENTRAL_MERIDIAN),
            epsg("Lambert Cylindrical Equal Area"),
            epsg("9835")),
    EQUAL_EARTH(Projection.class, world(), ogc("Equal_Earth"), esri("Equal_Earth")),
    GUAM(
            PlanarProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN),
            epsg("Guam Projection"),
            epsg("9831"),
            ogc("Guam_Projection")),
    HOMOLOSINE(Projection.class, world(), ogc("Homolosine_Corrected")),
    HYPERBOLIC_CASSINI(
            CylindricalProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN),
            epsg("Hyperbolic Cassini-Soldner"),
            epsg("9833"),
            ogc("Hyperbolic_Cassini_Soldner")),
    KROVAK_MODIFIED(
            ConicProjection.class,
            at(CENTRE_LATITUDE, CENTRE_LONGITUDE, KrovakParameters.OWN),
            epsg("Krovak Modified"),
            epsg("1042"),
            ogc("Krovak_Modified")),
    KROVAK_MODIFIED_NORTH(
            ConicProjection.class,
            at(CENTRE_LATITUDE, CENTRE_LONGITUDE, KrovakParameters.OWN),
            epsg("Krovak Modified (North Orientated)"),
            epsg("1043"),
            ogc("Krovak_Modified_(North_Orientated)")),
    LABORDE(
            CylindricalProjection.class,
            at(CENTRE_LATITUDE, CENTRE_LONGITUDE, List.of(AZIMUTH, SCALE)),
            epsg("Laborde Oblique Mercator"),
            epsg("9813"),
            ogc("Laborde_Oblique_Mercator"),
            esri("Laborde_Oblique_Mercator")),
    LAMBERT_1SP_B(
            ConicProjection.class,
            at(VARIANT_B_LATITUDE, CENTRAL_MERIDIAN, List.of(NATURAL_LATITUDE, SCALE)),
            epsg("Lambert Conic Conformal (1SP variant B)"),
            epsg("1102"),
            ogc("Lambert_Conic_Conformal_(1SP_variant_B)")),
    LAMBERT_MICHIGAN(
            ConicProjection.class,
            at(FALSE_LATITUDE, CENTRAL_MERIDIAN, List.of(STANDARD_PARALLEL_1, STANDARD_PARALLEL_2, ELLIPSOID_SCALE)),
            epsg("Lambert Conic Conformal (2SP Michigan)"),
            epsg("1051"),
            ogc("Lambert_Conformal_Conic_2SP_Michigan")),
    LAMBERT_NEAR_CONFORMAL(
            ConicProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN, List.of(SCALE)),
            epsg("Lambert Conic Near-Conformal"),
            epsg("9817"),
            ogc("Lambert_Conic_Near-Conformal")),
    LAMBERT_WEST(
            ConicProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN, List.of(SCALE)),
            epsg("Lambert Conic Conformal (West Orientated)"),
            epsg("9826")),
    LOCAL_ORTHOGRAPHIC(
            PlanarProjection.class,
            at(CENTRE_LATITUDE, CENTRE_LONGITUDE, List.of(AZIMUTH, SCALE)),
            epsg("Local Orthographic"),
            epsg("1130"),
            esri("Local")),
    MODIFIED_AZIMUTHAL_EQUIDISTANT(
            PlanarProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN),
            epsg("Modified Azimuthal Equidistant"),
            epsg("9832"),
            ogc("Modified_Azimuthal_Equidistant")),
    MOLLWEIDE(Projection.class, world(), ogc("Mollweide_Corrected")),
    PODER_ENGSAGER(
            CylindricalProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN, List.of(SCALE)),
            ogc("Transverse_Mercator_Poder_Engsager"),
            esri("Transverse_Mercator_Complex")),
    POLAR_STEREOGRAPHIC_C(
            PlanarProjection.class,
            at(ORIGIN_PARALLEL, CENTRAL_MERIDIAN),
            epsg("Polar Stereographic (variant C)"),
            epsg("9830"),
            ogc("Polar_Stereographic_(variant_C)")),
    POLYCONIC(Projection.class, at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN, List.of(SCALE)), ogc("Polyconic_Corrected")),
    ROBINSON(Projection.class, world(), ogc("Robinson_Corrected")),
    SWISS_OBLIQUE_CYLINDRICAL(
            CylindricalProjection.class,
            at(CENTRE_LATITUDE, CENTRE_LONGITUDE, List.of(SCALE)),
            ogc("Swiss_Oblique_Cylindrical")),
    TUNISIA_MINING_GRID(
            CylindricalProjection.class,
            at(LATITUDE_OF_ORIGIN, CENTRAL_MERIDIAN),
            epsg("Tunisia Mining Grid"),
            epsg("9816"),
            ogc("Tunisia_Mining_Grid"),
            ogc("Tunisia_Mapping_Grid")),
    ZONED_TRANSVERSE_MERCATOR(
            CylindricalProjection.class,
            at(LATITUDE_OF_ORIGIN, INITIAL_LONGITUDE, List.of(ZONE_WIDTH, SCALE)),
            epsg("Transverse Mercator Zoned Grid System"),
            epsg("9824"),
            ogc("Transverse_Mercator_Zoned_Grid_System"));

    final Class<? extends Projection> type;
    final ParameterDescriptorGroup descriptors;
    private final @Nullable ParameterDescriptor<Double> latitude;
    private final ParameterDescriptor<Double> longitude;

    ProjectionMethod(
            Class<? extends Projection> type, List<ParameterDescriptor<Double>> parameters, NamedIdentifier... names) {
        this.type = type;
        // GeoTools' PROJFormatter throws for a method with no PROJ name. Most of these have no faithful PROJ string,
        // so each takes a name that PROJ refuses.
        NamedIdentifier[] all = Arrays.copyOf(names, names.length + 1);
        all[names.length] = new NamedIdentifier(Citations.PROJ, "trigpoint_" + name().toLowerCase(Locale.ROOT));
        descriptors = Descriptors.group(parameters, all);
        boolean onEquator = parameters.equals(world());
        latitude = onEquator ? null : parameters.get(0);
        longitude = parameters.get(onEquator ? 0 : 1);
    }

    /** @throws IllegalArgumentException if a value is not finite, or is given twice */
    Arguments read(ParameterValueGroup given) {
        Arguments values = Arguments.read(given);
        return this == KROVAK_MODIFIED || this == KROVAK_MODIFIED_NORTH ? KrovakParameters.scaled(values) : values;
    }

    /** @throws IllegalArgumentException if the values define no projection */
    PlaneProjection create(Arguments values) {
        Ellipsoid ellipsoid = values.ellipsoid();
        Origin origin = values.origin(latitude, longitude);
        return switch (this) {
            case BONNE -> new Bonne(ellipsoid, origin);
            case BONNE_SOUTH -> new Bonne(ellipsoid, turned(origin, -1, -1));
            case CASSINI -> new Cassini(ellipsoid, origin, false);
            case COLOMBIA_URBAN -> new ColombiaUrban(ellipsoid, origin, values.get(PLANE_HEIGHT));
            case CYLINDRICAL_EQUAL_AREA -> new CylindricalEqualArea(ellipsoid, origin);
            case EQUAL_EARTH -> new EqualEarth(ellipsoid, origin);
            case GUAM -> new Guam(ellipsoid, origin);
            case HOMOLOSINE -> new Homolosine(ellipsoid, origin);
            case HYPERBOLIC_CASSINI -> new Cassini(ellipsoid, origin, true);
            case KROVAK_MODIFIED, KROVAK_MODIFIED_NORTH -> KrovakParameters.create(ellipsoid, origin, values);
            case LABORDE -> new Laborde(ellipsoid, origin, values.get(AZIMUTH), values.scale());
            case LAMBERT_1SP_B -> LambertConic.tangent(ellipsoid, origin, values.get(NATURAL_LATITUDE), values.scale());
            case LAMBERT_MICHIGAN ->
                LambertConic.secant(
                        ellipsoid,
                        origin,
                        values.get(STANDARD_PARALLEL_1),
                        values.get(STANDARD_PARALLEL_2),
                        values.positive(ELLIPSOID_SCALE));
            case LAMBERT_NEAR_CONFORMAL -> new LambertNearConformal(ellipsoid, origin, values.scale());
            case LAMBERT_WEST ->
                LambertConic.tangent(ellipsoid, turned(origin, -1, 1), origin.latitude(), values.scale());
            case LOCAL_ORTHOGRAPHIC -> new LocalOrthographic(ellipsoid, origin, values.get(AZIMUTH), values.scale());
            case MODIFIED_AZIMUTHAL_EQUIDISTANT -> new ModifiedAzimuthalEquidistant(ellipsoid, origin);
            case MOLLWEIDE -> new Mollweide(ellipsoid, origin);
            case PODER_ENGSAGER ->
                new KruegerTransverseMercator(
                        ellipsoid,
                        origin.latitude(),
                        origin.longitude(),
                        values.scale(),
                        origin.easting(),
                        origin.northing());
            case POLAR_STEREOGRAPHIC_C -> LambertConic.polar(ellipsoid, origin);
            case POLYCONIC -> new Polyconic(ellipsoid, origin, values.scale());
            case ROBINSON -> new Robinson(ellipsoid, origin);
            case SWISS_OBLIQUE_CYLINDRICAL -> new SwissObliqueCylindrical(ellipsoid, origin, values.scale());
            case TUNISIA_MINING_GRID -> new TunisiaMiningGrid(origin);
            case ZONED_TRANSVERSE_MERCATOR ->
                new ZonedTransverseMercator(ellipsoid, origin, values.get(ZONE_WIDTH), values.scale());
        };
    }

    private static Origin turned(Origin origin, int east, int north) {
        return new Origin(origin.latitude(), origin.longitude(), east * origin.easting(), north * origin.northing());
    }

    private static List<ParameterDescriptor<Double>> world() {
        return List.of(CENTRAL_MERIDIAN, FALSE_EASTING, FALSE_NORTHING);
    }

    private static List<ParameterDescriptor<Double>> at(
            ParameterDescriptor<Double> latitude, ParameterDescriptor<Double> longitude) {
        return at(latitude, longitude, List.of());
    }

    /** The latitude and longitude of the origin, the method's own parameters, then the origin's grid position. */
    private static List<ParameterDescriptor<Double>> at(
            ParameterDescriptor<Double> latitude,
            ParameterDescriptor<Double> longitude,
            List<ParameterDescriptor<Double>> own) {
        List<ParameterDescriptor<Double>> all = new ArrayList<>(List.of(latitude, longitude));
        all.addAll(own);
        all.addAll(List.of(FALSE_EASTING, FALSE_NORTHING));
        return all;
    }
}
