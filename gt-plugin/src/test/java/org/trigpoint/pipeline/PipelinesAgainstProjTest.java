package org.trigpoint.pipeline;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Random;
import java.util.regex.Pattern;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.api.referencing.operation.TransformException;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.Proj;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Truth;

/** Each operator against {@code cct}, in both directions, at seeded points. */
public class PipelinesAgainstProjTest {
    private static final int POINTS = 100;
    private static final double METRES = 1e-4;
    private static final double DEGREES = 1e-9;
    private static final double EPOCH = 2021.5;

    private static final double[] EUROPE = {5, 45, 0, 15, 55, 2000};
    private static final double[] GEOCENTRIC = {3.9e6, 3e5, 4.8e6, 4.0e6, 9e5, 4.9e6};
    private static final double[] PLANE = {4e5, 6.1e6, 0, 6e5, 6.2e6, 100};

    private static final String CART = " +step +proj=cart +ellps=intl";
    private static final String BACK = " +step +inv +proj=cart +ellps=GRS80";
    private static final String SEVEN = " +x=-87 +y=98 +z=-121 +rx=7.5 +ry=-4.4 +rz=14 +s=3.5";

    @Rule
    public final Grids grids = new Grids();

    @Test
    public void everyRowOfTheTableIsRight() throws Exception {
        Truth.assertAll(Truth.read("pipelines.tsv"), Truth.Row::forwardFault);
    }

    @Test
    public void conversions() throws Exception {
        for (String order : List.of("+order=2,1", "+order=3,-1,2", "+order=1,-2,3,4", "+axis=neu", "+axis=wsd")) {
            assertAsCct("+proj=axisswap " + order, PLANE);
        }
        assertAsCct("+proj=unitconvert +xy_in=us-ft +xy_out=km +z_in=m +z_out=fath", PLANE);
        assertAsCct("+proj=unitconvert +xy_in=0.5 +xy_out=ind-yd", PLANE);
        assertAsCct("+proj=unitconvert +xy_in=grad +xy_out=deg", EUROPE);
        assertAsCct("+proj=unitconvert +xy_in=rad +xy_out=grad", EUROPE);
        assertAsCct("+proj=cart", EUROPE);
        assertAsCct("+proj=cart +a=6378160 +rf=298.25", EUROPE);
        assertAsCct("+proj=geoc +ellps=bessel", EUROPE);
        assertAsCct("+proj=topocentric +lon_0=5 +lat_0=50 +h_0=200 +ellps=WGS84", GEOCENTRIC);
        assertAsCct("+proj=topocentric +X_0=3652755.3 +Y_0=319574.7 +Z_0=5201547.4 +ellps=WGS84", GEOCENTRIC);
        assertAsCct("+proj=set +v_3=12", PLANE);
        assertAsCct("+proj=noop", PLANE);
    }

    @Test
    public void projections() throws Exception {
        assertAsCct("+proj=utm +zone=30", EUROPE);
        assertAsCct("+proj=tmerc +lon_0=9 +axis=wsu +units=us-ft +ellps=clrk66", EUROPE);
        assertAsCct("+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.99987742 +pm=paris +ellps=clrk80ign", EUROPE);
        assertAsCct("+proj=longlat +ellps=bessel +pm=ferro", EUROPE);
        assertAsCct("+proj=somerc +lat_0=46d57'8.66\" +lon_0=7.44 +ellps=bessel", EUROPE);
        assertAsCct("+proj=krovak +lat_0=49.5 +lon_0=24.8333333333333 +k=0.9999 +ellps=bessel +axis=swu", EUROPE);
        assertAsCct(
                "+proj=pipeline +step +proj=ob_tran +o_proj=longlat +o_lat_p=40 +o_lon_p=0 +lon_0=10 +R=6371229"
                        + " +step +proj=unitconvert +xy_in=rad +xy_out=deg",
                EUROPE);
        assertAsCct("+proj=eck3 +R=6371000", EUROPE);
        assertAsCct("+proj=webmerc +datum=WGS84", EUROPE);
        assertAsCct("+proj=pipeline +ellps=intl +step +inv +proj=utm +zone=32 +step +proj=merc +lat_ts=50", PLANE);
    }

    @Test
    public void transformations() throws Exception {
        for (String form :
                List.of("position_vector", "coordinate_frame", "position_vector +exact", "coordinate_frame +exact")) {
            assertAsCct("+proj=helmert" + SEVEN + " +convention=" + form, GEOCENTRIC);
        }
        assertAsCct(
                "+proj=helmert" + SEVEN + " +dx=0.01 +dy=-0.02 +dz=0.03 +drx=0.001 +dry=0.002 +drz=-0.003 +ds=0.01"
                        + " +t_epoch=2000 +convention=position_vector",
                GEOCENTRIC);
        assertAsCct("+proj=helmert +x=-9597.3572 +y=0.6112 +s=0.304794780637 +theta=-1.244048", PLANE);
        // PROJ ignores +dx and +dy in the plane, against equation 7.2 of its manual.
        assertAsCct("+proj=helmert +x=1 +s=1.001 +theta=10 +dtheta=0.5 +t_epoch=2000", PLANE);
        assertAsCct(
                "+proj=molobadekas" + SEVEN + " +px=3.9e6 +py=5e5 +pz=4.8e6 +convention=coordinate_frame", GEOCENTRIC);
        String molodensky = "+proj=molodensky +a=6378160 +rf=298.25 +da=-23 +df=-8.120449e-8 +dx=-134 +dy=-48 +dz=149";
        assertAsCct(molodensky, EUROPE);
        assertAsCct(molodensky + " +abridged", EUROPE);
        assertAsCct("+proj=affine +xoff=6 +zoff=1 +s11=0.6 +s12=0.2 +s21=-0.2 +s22=1.6 +s13=2 +s33=3", PLANE);
        assertAsCct("+proj=geogoffset +dlat=6 +dlon=-6.5 +dh=3", EUROPE);
    }

    @Test
    public void polynomials() throws Exception {
        String horner = "+proj=horner +ellps=intl +deg=2 +fwd_origin=5e5,6.15e6";
        String real = " +fwd_u=5e5,1.01,1e-9,0.02,2e-9,3e-9 +fwd_v=6.15e6,0.99,4e-9,-0.02,5e-9,6e-9";
        String complex = " +fwd_c=6.15e6,5e5,0.999,-0.03,2e-10,-1e-9";
        String inverse = " +inv_origin=5.1e5,6.16e6";
        assertAsCct(horner + real + inverse + real.replace("fwd", "inv"), PLANE);
        assertAsCct(horner + complex + inverse + complex.replace("fwd", "inv") + " +uneg", PLANE);
        MathTransform solved = Truth.pipeline(horner + real);
        double[] there = Proj.pipeline(horner + real + inverse + real.replace("fwd", "inv"), 5.5e5, 6.11e6, 0);
        assertTrue(Math.abs(Crs.apply(solved.inverse(), there[0], there[1])[1] - 6.11e6) < METRES);
    }

    @Test
    public void stacksAndOmissions() throws Exception {
        String shift = CART + " +step +proj=helmert" + SEVEN + " +convention=position_vector" + BACK;
        assertAsCct("+proj=pipeline" + shift, EUROPE);
        assertAsCct("+proj=pipeline +step +proj=push +v_3" + shift + " +step +proj=pop +v_3", EUROPE);
        assertAsCct(
                "+proj=pipeline +step +proj=push +v_1 +v_2" + shift + " +step +proj=push +v_1 +v_3" + shift
                        + " +step +proj=pop +v_2 +v_1 +step +proj=pop +v_3 +step +proj=pop +v_1",
                EUROPE);
        assertAsCct(
                "+proj=pipeline +step +proj=geogoffset +dlat=60 +omit_inv +step +proj=geogoffset +dh=5 +dlon=9 +omit_fwd"
                        + " +step +proj=utm +zone=32",
                EUROPE);
        assertAsCct("+proj=pipeline +step +proj=geoc +step +proj=affine +xoff=0.1 +step +proj=merc", EUROPE);
        assertAsCct(
                "+proj=pipeline +step +proj=affine +xoff=0.1 +step +proj=geoc +step +proj=axisswap +order=2,1", EUROPE);
    }

    @Test
    public void aPlanarPipelineHasPointsAtHeightZero() throws Exception {
        for (String definition : List.of(
                "+proj=pipeline" + CART + " +step +proj=helmert +x=-87 +y=-98 +z=-121" + BACK + CART + BACK,
                "+proj=utm +zone=32 +ellps=intl +towgs84=-87,-98,-121,0.5,0.2,-0.8,2")) {
            double[] expected = Proj.pipeline(definition, 9, 50, 0);
            MathTransform transform = Truth.pipeline(definition);
            assertEquals(2, transform.getSourceDimensions());
            assertNear(definition, Arrays.copyOf(expected, 2), Crs.apply(transform, 9, 50));
        }
    }

    @Test
    public void eachKindOfGrid() throws Exception {
        grids.only(folders());
        double[] germany = {7, 48, 0, 13, 54, 900};
        assertAsCct("+proj=hgridshift +grids=de_adv_BETA2007.tif", new double[] {3, 46, 0, 17, 54, 900});
        assertAsCct(
                "+proj=hgridshift +grids=@absent.gsb,de_adv_BETA2007.tif,null", new double[] {3, 46, 0, 17, 54, 900});
        assertAsCct("+proj=hgridshift +grids=nl_nsgi_rdtrans2018.tif", new double[] {4, 51, 0, 7, 53, 0});
        assertAsCct("+proj=hgridshift +grids=uk_os_OSTN15_NTv2_OSGBtoETRS.tif", new double[] {-4, 51, 0, 0, 55, 0});
        assertAsCct("+proj=hgridshift +grids=de_adv_BETA2007.tif +t_epoch=2010 +t_final=2030", germany);
        assertAsCct("+proj=hgridshift +grids=de_adv_BETA2007.tif +t_epoch=2022 +t_final=now", germany);
        assertAsCct("+proj=vgridshift +grids=nl_nsgi_nlgeo2018.tif,us_nga_egm96_15.tif", EUROPE);
        assertAsCct("+proj=vgridshift +grids=nl_nsgi_nlgeo2018.tif +multiplier=1", new double[] {4, 51, 0, 10, 53, 9});
        assertAsCct(
                "+proj=pipeline +step +proj=cart +ellps=clrk80ign +step +proj=xyzgridshift +grids=fr_ign_gr3df97a.tif"
                        + " +grid_ref=output_crs +ellps=GRS80" + BACK,
                new double[] {0, 44, 0, 6, 49, 900});
        double[] finland = {3.3e6, 6.8e6, 0, 3.5e6, 7.3e6, 300};
        assertAsCct("+proj=tinshift +file=fi_nls_ykj_etrs35fin.json", finland);
        assertAsCct("+proj=tinshift +file=fi_nls_n60_n2000.json", finland);
        for (String time : List.of("+dt=15.8", "+t_epoch=2000")) {
            assertAsCct(
                    "+proj=pipeline +step +proj=cart +step +proj=deformation +grids=eur_nkg_nkgrf17vel.tif " + time
                            + BACK,
                    new double[] {10, 56, 0, 28, 68, 900});
        }
    }

    static String withPaths(String definition) {
        return Pattern.compile("(?<=[=,])\\w[\\w-]*\\.(tif|json)")
                .matcher(definition)
                .replaceAll(name -> Arrays.stream(folders())
                        .map(folder -> folder.resolve(name.group()).toAbsolutePath())
                        .filter(file -> file.toFile().exists())
                        .findFirst()
                        .orElseThrow()
                        .toString());
    }

    static Path[] folders() {
        return new Path[] {
            TestData.grid("de_adv_BETA2007.tif").getParent(),
            TestData.file("world/grids"),
            TestData.file("world/together/grids")
        };
    }

    /** @param box the least x, y and z, and then the greatest */
    private static void assertAsCct(String definition, double[] box) throws Exception {
        Random random = new Random(22);
        double[] points = new double[3 * POINTS];
        Arrays.setAll(points, k -> box[k % 3] + random.nextDouble() * (box[k % 3 + 3] - box[k % 3]));
        MathTransform transform = PipelineProvider.create(definition, OptionalInt.of(3), OptionalDouble.of(EPOCH));
        String withPaths = withPaths(definition);
        double[] there = Proj.pipelineOrNaN(withPaths, EPOCH, false, points);
        assertTrue(definition, Arrays.stream(there).filter(Double::isFinite).count() > POINTS);
        assertNear(definition, there, orNaN(transform, points));
        Arrays.setAll(there, k -> Double.isNaN(there[k]) ? points[k] : there[k]);
        assertNear(
                "The inverse of " + definition,
                Proj.pipelineOrNaN(withPaths, EPOCH, true, there),
                orNaN(transform.inverse(), there));
    }

    private static double[] orNaN(MathTransform transform, double[] points) {
        double[] result = new double[points.length];
        try {
            transform.transform(points, 0, result, 0, POINTS);
        } catch (TransformException e) {
            assertTrue(e.getMessage(), e.getMessage().contains("is outside"));
        }
        return result;
    }

    private static void assertNear(String what, double[] expected, double[] actual) {
        int dimension = expected.length == 2 ? 2 : 3;
        for (int k = 0; k < expected.length; k++) {
            int first = k - k % dimension;
            boolean angle = k % dimension < 2 && Math.abs(expected[first]) + Math.abs(expected[first + 1]) < 200;
            assertEquals(what + ", ordinate " + k, expected[k], actual[k], angle ? DEGREES : METRES);
        }
    }
}
