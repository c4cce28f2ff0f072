package org.trigpoint.text;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.Trigpoint.parseCrs;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.text.Texts.assertRefused;
import static org.trigpoint.text.Texts.transform;

import java.util.List;
import java.util.Map;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.GeographicCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.recognition.Recognition;
import org.trigpoint.testing.Crs;

/** All but the projections, which {@link ProjectionsTest} has. */
public class ProjStringTest {
    private static final String BNG = "+proj=tmerc +lat_0=49 +lon_0=-2 +k=0.9996012717 +x_0=400000 +y_0=-100000 ";

    @Test
    public void aNamedDatumTakesItsOfficialRoute() throws Exception {
        assertArrayEquals(
                at(52.627607302, 1.310733806), transform(BNG + "+datum=OSGB36", "4326", 624161, 308460), 1e-9);
    }

    @Test
    public void eachOfProjsDatumsIsEpsgs() throws Exception {
        Map<String, Integer> codes = Map.of(
                "WGS84",
                4326,
                "GGRS87",
                4121,
                "NAD83",
                4269,
                "NAD27",
                4267,
                "potsdam",
                4314,
                "carthage",
                4223,
                "hermannskogel",
                4312,
                "ire65",
                4299,
                "nzgd49",
                4272,
                "OSGB36",
                4277);
        for (var datum : codes.entrySet()) {
            GeographicCRS crs = (GeographicCRS) parseCrs("+proj=longlat +datum=" + datum.getKey());
            assertEquals(
                    datum.getKey(),
                    (int) datum.getValue(),
                    Recognition.of(crs).recognised().orElseThrow().crsCode().orElseThrow());
        }
        assertTrue(
                CRS.equalsIgnoreMetadata(CRS.decode("EPSG:32632", true), parseCrs("+proj=utm +zone=32 +datum=WGS84")));
    }

    @Test
    public void anEllipsoidAloneIsNoDatum() {
        assertThrows(FactoryException.class, () -> transform(BNG + "+ellps=airy", "4326", 624161, 308460));
    }

    /** By cs2cs 9.1.1. GeoTools' own datum shifts are good to a centimetre. */
    @Test
    public void towgs84AndPrimeMeridians() throws Exception {
        String bessel = "+proj=longlat +ellps=bessel +towgs84=";
        assertArrayEquals(
                at(52.000964865, 4.999310107), transform(bessel + "400,-50,470,1,-2,3,8", "4326", 5, 52), 1e-7);
        assertArrayEquals(
                at(47.999963314, 7.336719242),
                transform("+proj=longlat +ellps=clrk80ign +pm=paris +towgs84=-168,-60,320", "4326", 5, 48),
                1e-7);
        assertArrayEquals(at(5.000126924, 52.000705606), transform(bessel + "1,2,3", bessel + "101,2,3", 5, 52), 1e-7);
        assertArrayEquals(
                at(51.999294488, 4.999873098),
                transform("+proj=longlat +datum=WGS84 +towgs84=100,0,0", "4326", 5, 52),
                1e-7);
    }

    @Test
    public void theNullGridPutsAnySphereOnWgs84() throws Exception {
        String google = "+proj=merc +a=6378137 +b=6378137 +lat_ts=0.0 +lon_0=0.0 +x_0=0.0 +y_0=0 +k=1.0 +units=m"
                + " +towgs84=0,0,0 +nadgrids=@null +wktext +no_defs";
        assertArrayEquals(transform("4326", "3857", 52, 5), transform("4326", google, 52, 5), 1e-6);
        double radius = 6371007.181;
        assertArrayEquals(
                at(radius * Math.PI / 12, radius * Math.PI / 3),
                transform("4326", "+proj=sinu +R=6371007.181 +nadgrids=@null", 60, 30),
                1e-6);
    }

    @Test
    public void waysToWriteTheSameThing() throws Exception {
        double[] expected = transform("4326", "+proj=tmerc +lon_0=-9.51 +units=us-ft +datum=WGS84", 52, -9);
        for (String text : List.of(
                "proj=tmerc lon_0=-9.51 units=us-ft",
                " +PROJ = TMERC\r\n\t+Lon_0=9d30'36\"W +to_meter=1200/3937 +DATUM=wgs84 +ellps=WGS84 +type=crs",
                "+proj=tmerc +lon_0=-9\u00b030\u201936\u201d +units=us-ft +to_meter=0.304800609601219 +k_0=1 +k=1",
                "+proj=tmerc +lon_0=350.49 +units=us-ft +title=\"Our grid\" +lat_ts=0",
                "+proj=tmerc\u00a0+lon_0=\u22120.16598081186466074r +units=us-ft +a=6378137 +es=0.00669437999014 +nadgrids=@null")) {
            assertArrayEquals(text, expected, transform("4326", text, 52, -9), 1e-5);
        }
    }

    @Test
    public void axesAndDimensions() throws Exception {
        assertArrayEquals(at(5, 52), transform("4326", "+proj=latlong +datum=WGS84 +units=m", 52, 5), 0);
        assertArrayEquals(at(-52, -5), transform("4326", "+proj=longlat +datum=WGS84 +axis=swu", 52, 5), 0);
        assertArrayEquals(at(0, 6378.147, 0), transform("4979", "+proj=geocent +units=km", 0, 90, 10), 1e-9);
        String heights = "+proj=longlat +datum=WGS84 +vunits=";
        assertArrayEquals(at(5, 52, 3.048), transform(heights + "ft", heights + "m", 5, 52, 10), 1e-9);
        assertArrayEquals(at(52, 5), transform(heights + "m", "4326", 5, 52, 10), 1e-9);
        assertThrows(FactoryException.class, () -> CRS.findMathTransform(parseCrs(heights + "m"), Crs.of("4979")));
    }

    @Test
    public void initIsACodeWithItsEastingFirst() throws Exception {
        assertSame(CRS.decode("EPSG:4326", true), parseCrs("+init=epsg:4326 +no_defs"));
        assertSame(CRS.decode("EPSG:5513"), parseCrs("+init=EPSG:5513"));
        assertRefused("+init=epsg:27700 +x_0=0", "column 18", "+x_0=0");
    }

    @Test
    public void nothingIsIgnored() {
        assertRefused("+proj=s2", "column 1", "+proj=s2");
        assertRefused("+proj=lcc/k +lat_1=4", "+proj=lcc/k");
        assertRefused("+proj=utm +zone=32 +over", "column 20", "+over");
        assertRefused("+proj=longlat\n+lon_wrap=180", "Line 2, column 1", "+lon_wrap=180");
        assertRefused("+proj=longlat +units=ft", "+units=ft");
        assertRefused("+proj=merc +lat_0=10", "+lat_0=10");
        assertRefused("+proj=merc +lat_ts=10 +k=0.9", "+k=0.9");
        assertRefused("+proj=merc +R_a", "+R_a");
        assertRefused("+proj=eck4 +k=2", "column 12", "+k=2");
        assertRefused("+proj=leac +lat_1=5 +lat_2=9", "+lat_2=9");
        assertRefused("+proj=pipeline +step +proj=utm +zone=32", "pipeline");
        assertRefused("+proj=tmerc +a=6378137 +b=6356752 +rf=298", "+b=6356752");
    }

    @Test
    public void whatIsDoubtfulOrWrongIsRefused() {
        assertRefused("+proj=utm", "+zone");
        assertRefused("+proj=utm +zone=32S", "32S");
        assertRefused("+proj=utm +zone=-32", "1 to 60");
        assertRefused("+proj=utm +zone=32 +south=false", "no value");
        assertRefused("+proj=utm +zone=32 +zone=33", "contradicts");
        assertRefused("+proj=utm +zone=32 +lon_0=3", "contradicts");
        assertRefused("+proj=lcc +lat_1=10", "+lat_2");
        assertRefused("+proj=stere +lat_0=90 +lat_ts=-70", "hemisphere");
        assertRefused("+proj=omerc +lat_0=45 +alpha=120", "azimuth");
        assertRefused("+proj=omerc +lat_0=45 +alpha=-90", "due east or west");
        assertRefused("+proj=tmerc +lon_0=9,5", "not an angle");
        assertRefused("+proj=tmerc +lon_0=9d61'", "not an angle");
        assertRefused("+proj=tmerc +x_0=NaN", "not a number");
        assertRefused("+proj=tmerc +x_0= +y_0=5", "column 17", "+key=value");
        assertRefused("+proj=tmerc +k=0", "column 13", "scale factor");
        assertRefused("+proj=tmerc +datum=NAD27 +ellps=GRS80", "ellipsoid");
        assertRefused("+proj=tmerc +datum=ED50", "+datum=ED50");
        assertRefused("+proj=tmerc +a=6378137 +b=7000000", "no ellipsoid");
        assertRefused("+proj=tmerc +ellps=intl +towgs84=1,2,3,4", "3 or 7");
        assertRefused("+proj=tmerc +units=ft +to_meter=1", "contradicts");
        assertRefused("+proj=tmerc +axis=eeu", "+axis=eeu");
        assertRefused("+ellps=intl", "+proj");
    }

    @Test
    public void northAndGammaAreNotGuessed() {
        assertRefused("+proj=utm +zone=33 +north +south +datum=WGS84", "+north");
        assertRefused(Texts.resource("/reports/crs/omerc-gamma.proj"), "+gamma=35", "needs +alpha", "differ");
    }
}
