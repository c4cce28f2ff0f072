package org.trigpoint.geotools.correction;

import static org.trigpoint.geotools.correction.ProjectionFlaws.value;

import java.awt.geom.AffineTransform;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.geotools.api.parameter.ParameterValueGroup;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.MathTransformFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.operation.projection.CassiniSoldner;
import org.geotools.referencing.operation.projection.CylindricalEqualArea;
import org.geotools.referencing.operation.projection.EqualArea;
import org.geotools.referencing.operation.projection.EquidistantCylindrical;
import org.geotools.referencing.operation.projection.Gnomonic;
import org.geotools.referencing.operation.projection.Homolosine;
import org.geotools.referencing.operation.projection.HotineObliqueMercator;
import org.geotools.referencing.operation.projection.LambertAzimuthalEqualArea;
import org.geotools.referencing.operation.projection.MapProjection;
import org.geotools.referencing.operation.projection.Mollweide;
import org.geotools.referencing.operation.projection.ObliqueMercator;
import org.geotools.referencing.operation.projection.Orthographic;
import org.geotools.referencing.operation.projection.Polyconic;
import org.geotools.referencing.operation.projection.Robinson;
import org.geotools.referencing.operation.projection.TransverseMercator;
import org.geotools.referencing.operation.transform.ConcatenatedTransform;
import org.geotools.referencing.operation.transform.ProjectiveTransform;
import org.trigpoint.geodesy.Ellipsoid;
import org.trigpoint.geotools.TransformSteps;

/**
 * The projected CRSs that GeoTools puts over 1 mm from their definition, somewhere in their area of use and in either
 * direction. Each correction is a method of another name, so a stored transform keeps its formulas. The caller reads
 * {@code -Dtrigpoint.disable}.
 */
public final class Corrections {
    /** It is not smooth enough for the fast path. */
    public static final String ROBINSON = "Robinson_Corrected";

    /** Nor is this, which has cuts. */
    public static final String HOMOLOSINE = "Homolosine_Corrected";

    private static final String CYLINDER = "Lambert Cylindrical Equal Area";

    /** In degrees. Within this of its meridian, GeoTools' transverse Mercator is good to 0.1 mm at any latitude. */
    private static final double SAFE_REACH = 4;

    /** The latitude of the Swiss grids' centre. The civil ones, LV03C and LV03C-G, have no false origin. */
    private static final double BERN = 46.9524056;

    private final ProjectedCRS crs;
    private final MapProjection stock;

    private Corrections(ProjectedCRS crs, MapProjection stock) {
        this.crs = crs;
        this.stock = stock;
    }

    /**
     * What stands in for {@code crs.getConversionFromBase().getMathTransform()}, with the same ordinates at both ends.
     *
     * @return empty where GeoTools' own is right
     */
    public static Optional<MathTransform> of(ProjectedCRS crs) {
        List<MathTransform> steps = new ArrayList<>(
                TransformSteps.leaves(crs.getConversionFromBase().getMathTransform()));
        for (int k = 0; k < steps.size(); k++) {
            if (steps.get(k) instanceof MapProjection stock) {
                int place = k;
                return new Corrections(crs, stock).replacement().flatMap(right -> {
                    steps.set(place, right);
                    return steps.stream().reduce(ConcatenatedTransform::create);
                });
            }
        }
        return Optional.empty();
    }

    /** A sentence for a CRS whose projection is kept, though it departs from its definition. */
    public static Optional<String> warning(ProjectedCRS crs) {
        MapProjection projection = CRS.getMapProjection(crs);
        if (projection == null) {
            return Optional.empty();
        }
        String departure;
        if (projection instanceof EquidistantCylindrical && !isNamedSpherical(crs, projection)) {
            departure = "Equidistant Cylindrical is projected on a sphere, as GeoTools and PROJ both do it."
                    + " EPSG's formulas for the ellipsoid give northings up to 25 km less.";
        } else if (projection instanceof Orthographic) {
            departure = "Orthographic is projected on a sphere, as GeoTools and ESRI do it."
                    + " PROJ's and EPSG's formulas for the ellipsoid differ by tens of kilometres at most.";
        } else if (projection instanceof Gnomonic) {
            departure = "Gnomonic has no agreed form on an ellipsoid, and GeoTools' is used."
                    + " PROJ's differs by kilometres at 30 degrees from the centre.";
        } else {
            return Optional.empty();
        }
        return isOnSphere(projection)
                ? Optional.empty()
                : Optional.of(crs.getName().getCode() + ": " + departure);
    }

    private Optional<MathTransform> replacement() {
        try {
            if (stock instanceof TransverseMercator) {
                return series(Projections.KRUEGER, SAFE_REACH);
            } else if (stock instanceof CassiniSoldner) {
                // GeoTools has the sign of the easting's fifth-order term wrong. EPSG's method has no scale.
                return value(stock, "scale_factor") == 1 ? series("Cassini_Soldner_Corrected", 0) : Optional.empty();
            } else if (stock instanceof ObliqueMercator oblique) {
                return alongAParallel(oblique);
            } else if (stock instanceof EqualArea && !isOnSphere(stock)) {
                return Optional.of(create("Equal_Earth", Map.of()));
            } else if (stock instanceof Robinson) {
                // GeoTools' table has 0.4968 at 40 degrees, for Robinson's 0.4958.
                return Optional.of(create(ROBINSON, Map.of()));
            } else if (stock instanceof Mollweide && stock.getName().equals("Mollweide")) {
                // Within a degree of a pole, GeoTools gives up and answers with the pole. Wagner's two share the class.
                return Optional.of(create("Mollweide_Corrected", Map.of()));
            } else if (stock instanceof Homolosine) {
                return Optional.of(create(HOMOLOSINE, Map.of()));
            } else if (stock instanceof Polyconic.Abstract) {
                // Far from the meridian, GeoTools' inverse finds another place or none.
                return Optional.of(create("Polyconic_Corrected", Map.of()))
                        .filter(right -> !new AreaOfUse(crs, stock).agreesWith(right));
            } else if (stock instanceof EquidistantCylindrical && value(stock, "latitude_of_origin") != 0) {
                return Optional.of(fromItsLatitudeOfOrigin());
            }
            return equalArea();
        } catch (FactoryException e) {
            // Our methods refuse a figure far flatter than any planet's, which GeoTools' series do not fit either.
            return Optional.empty();
        }
    }

    /** GeoTools has closed formulas for a sphere, and for an ellipsoid a series that fails far from the meridian. */
    private Optional<MathTransform> series(String method, double safeReach) throws FactoryException {
        AreaOfUse area = new AreaOfUse(crs, stock);
        boolean wide = KnownCrss.isWide(crs);
        if ((!wide && area.isNarrow(safeReach)) || isOnSphere(stock) || !Projections.hasStandardParameters(stock)) {
            return Optional.empty();
        }
        return Optional.of(create(method, Map.of())).filter(right -> wide || !area.agreesWith(right));
    }

    /** GeoTools ignores a cylinder's standard parallel, and runs EPSG's spherical methods on the ellipsoid. */
    private Optional<MathTransform> equalArea() throws FactoryException {
        boolean cylinder =
                stock instanceof CylindricalEqualArea || stock.getName().equals(CYLINDER);
        if (!cylinder && !(stock instanceof LambertAzimuthalEqualArea)) {
            return Optional.empty();
        }
        if (!isOnSphere(stock) && (isNamedSpherical(crs, stock) || KnownCrss.isOnAuthalicSphere(crs))) {
            double radius = org.trigpoint.geodesy.projection.CylindricalEqualArea.authalicRadius(ellipsoid());
            return Optional.of(
                    create(cylinder ? CYLINDER : stock.getName(), Map.of("semi_major", radius, "semi_minor", radius)));
        }
        return stock instanceof CylindricalEqualArea && value(stock, "standard_parallel_1") != 0
                ? Optional.of(create(CYLINDER, Map.of()))
                : Optional.empty();
    }

    /** GeoTools reads that latitude and then ignores it. */
    private MathTransform fromItsLatitudeOfOrigin() throws FactoryException {
        double northing = value(stock, "false_northing")
                - value(stock, "semi_major") * Math.toRadians(value(stock, "latitude_of_origin"));
        return create("Equidistant_Cylindrical", Map.of("latitude_of_origin", 0.0, "false_northing", northing));
    }

    /** Hotine's formulas are ill-conditioned at an azimuth of 90 degrees, and GeoTools' fail outright at -90. */
    private Optional<MathTransform> alongAParallel(ObliqueMercator oblique) throws FactoryException {
        double azimuth = Math.IEEEremainder(value(oblique, "azimuth"), 360);
        if (Math.abs(Math.abs(azimuth) - 90) > 1e-10) {
            return Optional.empty();
        }
        if (Projections.isSwiss(oblique)) {
            return Optional.of(create(Projections.SWISS, Map.of()));
        }
        double easting = value(stock, "false_easting");
        double northing = value(stock, "false_northing");
        double skew = Math.toRadians(value(oblique, "rectified_grid_angle"));
        AffineTransform grid = AffineTransform.getTranslateInstance(easting, northing);
        if (oblique instanceof HotineObliqueMercator) {
            // Variant A counts from a quarter turn away. Old GDAL wrote the Swiss grids so, and meant the centre.
            double quarter = quarterTurn();
            boolean atBern = Math.abs(value(stock, "latitude_of_center") - BERN) < 1e-4;
            boolean swiss = azimuth > 0 && Math.sin(skew) == 1 && (easting > 0 || atBern) && easting < quarter / 2;
            grid.translate(swiss ? 0 : quarter * Math.sin(skew), swiss ? 0 : quarter * Math.cos(skew));
        }
        grid.rotate(Math.toRadians(azimuth) - skew);
        return Optional.of(ConcatenatedTransform.create(
                create(Projections.SWISS, Map.of("false_easting", 0.0, "false_northing", 0.0)),
                ProjectiveTransform.create(grid)));
    }

    /** From the natural origin to the centre, in metres: u_C in Guidance Note 7-2's Hotine Oblique Mercator. */
    private double quarterTurn() {
        double sin = Math.sin(Math.toRadians(value(stock, "latitude_of_center")));
        double radius = Math.sqrt(ellipsoid().meridianRadius(sin) * ellipsoid().primeVerticalRadius(sin));
        return Math.copySign(value(stock, "scale_factor") * radius * Math.PI / 2, sin);
    }

    /** A method with those of the stock projection's values that it has a parameter for, but for some changes. */
    private MathTransform create(String method, Map<String, Double> changes) throws FactoryException {
        MathTransformFactory factory = ReferencingFactoryFinder.getMathTransformFactory(null);
        ParameterValueGroup values = factory.getDefaultParameters(method);
        ParameterValueGroup given = stock.getParameterValues();
        values.getDescriptor().descriptors().stream()
                .map(parameter -> parameter.getName().getCode())
                .forEach(name -> values.parameter(name)
                        .setValue(
                                changes.getOrDefault(name, given.parameter(name).doubleValue())
                                        .doubleValue()));
        return factory.createParameterizedTransform(values);
    }

    private Ellipsoid ellipsoid() {
        return Ellipsoid.ofAxes(value(stock, "semi_major"), value(stock, "semi_minor"));
    }

    private static boolean isOnSphere(MapProjection projection) {
        return value(projection, "semi_major") == value(projection, "semi_minor");
    }

    private static boolean isNamedSpherical(ProjectedCRS crs, MapProjection projection) {
        return projection.getName().endsWith("(Spherical)")
                || crs.getConversionFromBase().getMethod().getName().getCode().endsWith("(Spherical)");
    }
}
