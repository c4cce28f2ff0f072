package org.trigpoint.gigs;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.ProjectedCRS;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;

/**
 * A GIGS file, the transform that it tests, and its columns in the order of that transform's ordinates. It uses nothing
 * of ours, since it also runs without the plugin.
 *
 * @param file between "GIGS_conv_" or "GIGS_tfm_" and ".txt", without "_output"
 * @param by how the transform is named, for the manual
 * @param reversed whether GIGS's FORWARD is the transform's inverse
 */
record GigsCase(String file, String by, Callable<MathTransform> transform, int[] from, int[] to, boolean reversed) {
    private static final String AIRY_TO_WGS84 = ellipsoids(6377563.396, 299.3249646);
    private static final String OSGB36_SHIFT =
            "X-axis translation=371, Y-axis translation=-112, Z-axis translation=434";
    private static final String MOLODENSKY = "dx=371, dy=-112, dz=434, " + AIRY_TO_WGS84;
    private static final String BRITISH_GRID = axes("", 6378137, 298.257223563) + ", latitude_of_origin=49,"
            + " central_meridian=-2, scale_factor=0.9996012717, false_easting=400000, false_northing=-100000";

    static List<GigsCase> all() {
        List<GigsCase> cases = new ArrayList<>();
        for (String formulas : List.of("JHS", "USGS")) {
            cases.add(projection("5101_TM_part1_" + formulas, "Transverse_Mercator", BRITISH_GRID));
            cases.add(projected("5101_TM_part2_" + formulas, 32631));
            cases.add(projected("5101_TM_part3_" + formulas, 28354));
            cases.add(projected("5101_TM_part4_" + formulas, 22175));
        }
        cases.add(4, projection("5101_TM_part1_JHS", "Transverse_Mercator_Poder_Engsager", BRITISH_GRID));
        cases.addAll(projections());
        cases.addAll(transformations());
        return cases;
    }

    private static List<GigsCase> projections() {
        return List.of(
                projected("5102_LCC1_part1", 2192),
                projected("5102_LCC1_part2", 27572),
                projected("5103_LCC2_part1", 31370),
                projected("5103_LCC2_part2", 2921),
                projected("5103_LCC2_part3", 3568),
                projected("5104_OblStereo", 28992),
                projection(
                        "5105_HOM-B_part1",
                        "Oblique_Mercator",
                        axes("", 6378137, 298.257222101) + ", latitude_of_center=4, longitude_of_center=115,"
                                + " azimuth=53.31580995, rectified_grid_angle=53.13010236, scale_factor=0.99984,"
                                + " false_easting=590521.147, false_northing=442890.861"),
                projected("5105_HOM-B_part2", 23700),
                projected("5106_HOM-A", 3376),
                projected("5107_AmPolyC", 5880),
                projected("5108_Cass", 3377),
                projected("5109_Albers", 3577),
                projected("5110_LAEA", 3035),
                projected("5111_MercA_part1", 3001),
                projected("5111_MercA_part2", 5330),
                projected("5112_MercB", 3388),
                projected("5113_TMSO", 2049));
    }

    private static List<GigsCase> transformations() {
        return List.of(
                new GigsCase(
                        "5201_GeogGeocen",
                        "EPSG:4978 to 4979",
                        () -> CRS.findMathTransform(CRS.decode("EPSG:4978"), CRS.decode("EPSG:4979")),
                        columns(1, 2, 3),
                        columns(4, 5, 6),
                        false),
                coded("5203_PosVec_part1", 1314),
                solid(
                        "5203_PosVec_part2",
                        "Position Vector transformation (geog3D domain)",
                        helmert(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489) + AIRY_TO_WGS84),
                coded("5204_CoordFrame_part1", 15929),
                solid(
                        "5204_CoordFrame_part2",
                        "Coordinate Frame rotation (geog3D domain)",
                        helmert(-106.8686, 52.2978, -103.7239, -0.3366, 0.457, -1.8422, -1.2747)
                                + ellipsoids(6378388, 297)),
                coded("5205_MolBad_part1", 15740),
                solid(
                        "5205_MolBad_part2",
                        "Molodensky-Badekas (CF geog3D domain)",
                        helmert(593.0297, 26.0038, 478.7534, 0.40685733, -0.35073268, 1.87034738, 4.0812)
                                + "8617=3903453.1482, 8618=368135.3134, 8667=5012970.3051, "
                                + ellipsoids(6377397.155, 299.1528128)),
                coded("5206_Nadcon", 1243),
                coded("5206_Nadcon", 1241),
                coded("5207_NTv2_part1", 1803),
                coded("5207_NTv2_part2", 1313),
                coded("5208_LonRot", 1763, columns(3, 4), columns(1, 2), true),
                // The survey's P6 file is not among the test's, so its origin is taken from point 5.
                method(
                        "5209_BinGrid",
                        "P6 I=J+90 seismic bin grid coordinate operation",
                        "8733=1, 8734=10000, 8735=414188.46, 8736=5761775.889, 8737=1, 8738=25, 8739=12.5, 8740=20,"
                                + " 8741=2, 8742=2",
                        columns(3, 4),
                        columns(1, 2),
                        true),
                coded("5210_VertOff", 5438, columns(5), columns(3), true),
                coded("5210_VertOff", 5440, columns(6), columns(4), true),
                method(
                        "5211_3trnslt_Geocen",
                        "Geocentric translations (geocentric domain)",
                        OSGB36_SHIFT,
                        columns(1, 2, 3),
                        columns(4, 5, 6),
                        false),
                solid(
                        "5212_3trnslt_Geog3D_EPSGconcat",
                        "Geocentric translations (geog3D domain)",
                        OSGB36_SHIFT + ", " + AIRY_TO_WGS84),
                solid("5212_3trnslt_Geog3D_AbrMol", "Abridged_Molodenski", "dim=3, " + MOLODENSKY),
                coded("5213_3trnslt_Geog2D_EPSGconcat", 1196),
                method(
                        "5213_3trnslt_Geog2D_AbrMol",
                        "Abridged_Molodenski",
                        "dim=2, " + MOLODENSKY,
                        columns(2, 1),
                        columns(4, 3),
                        false));
    }

    /** NADCON's file holds the points of two grids, which overlap. */
    boolean takes(GigsFile.Point point) {
        return !file.startsWith("5206") || by.endsWith("1243") == (Integer.parseInt(point.number()) <= 31);
    }

    private static int[] columns(int... columns) {
        return columns;
    }

    private static GigsCase projected(String file, int code) {
        return new GigsCase(
                file,
                "CRS " + code,
                () -> {
                    ProjectedCRS crs = (ProjectedCRS) CRS.decode("EPSG:" + code);
                    return CRS.findMathTransform(crs.getBaseCRS(), crs);
                },
                columns(1, 2),
                columns(3, 4),
                false);
    }

    private static GigsCase coded(String file, int code) {
        return coded(file, code, columns(1, 2), columns(3, 4), false);
    }

    private static GigsCase coded(String file, int code, int[] from, int[] to, boolean reversed) {
        Callable<MathTransform> transform =
                () -> ReferencingFactoryFinder.getCoordinateOperationAuthorityFactory("EPSG", null)
                        .createCoordinateOperation("EPSG:" + code)
                        .getMathTransform();
        return new GigsCase(file, "operation " + code, transform, from, to, reversed);
    }

    private static GigsCase projection(String file, String name, String parameters) {
        return method(file, name, parameters, columns(2, 1), columns(3, 4), false);
    }

    private static GigsCase solid(String file, String name, String parameters) {
        return method(file, name, parameters, columns(2, 1, 3), columns(5, 4, 6), false);
    }

    private static GigsCase method(
            String file, String name, String parameters, int[] from, int[] to, boolean reversed) {
        return new GigsCase(file, name, () -> parse(name, parameters), from, to, reversed);
    }

    private static MathTransform parse(String name, String parameters) throws FactoryException {
        StringBuilder wkt = new StringBuilder("PARAM_MT[\"" + name + '"');
        for (String parameter : parameters.split(", ")) {
            wkt.append(", PARAMETER[\"").append(parameter.replace("=", "\", ")).append(']');
        }
        return ReferencingFactoryFinder.getMathTransformFactory(null).createFromWKT(wkt + "]");
    }

    /** Under their EPSG codes, which start at 8605. */
    private static String helmert(double... seven) {
        StringBuilder parameters = new StringBuilder();
        for (int k = 0; k < seven.length; k++) {
            parameters.append(8605 + k).append('=').append(seven[k]).append(", ");
        }
        return parameters.toString();
    }

    /** From this ellipsoid to WGS 84's. */
    private static String ellipsoids(double semiMajor, double inverseFlattening) {
        return axes("src_", semiMajor, inverseFlattening) + ", " + axes("tgt_", 6378137, 298.257223563);
    }

    private static String axes(String prefix, double semiMajor, double inverseFlattening) {
        return prefix + "semi_major=" + semiMajor + ", " + prefix + "semi_minor="
                + semiMajor * (1 - 1 / inverseFlattening);
    }
}
