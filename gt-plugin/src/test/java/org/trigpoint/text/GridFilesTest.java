package org.trigpoint.text;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.trigpoint.Trigpoint.parseCrs;
import static org.trigpoint.testing.Crs.at;
import static org.trigpoint.text.Texts.assertRefused;
import static org.trigpoint.text.Texts.transform;

import java.util.List;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.referencing.crs.DefaultCompoundCRS;
import org.junit.Test;
import org.trigpoint.recognition.Recognition;

/** {@code +nadgrids}, {@code +geoidgrids} and bound CRSs with a grid. Expected values are by PROJ 9.1.1, which takes a grid's own target for WGS 84. */
public class GridFilesTest {
    private static final String NEW_ZEALAND =
            "+proj=nzmg +lat_0=-41 +lon_0=173 +x_0=2510000 +y_0=6023150" + " +ellps=intl +nadgrids=nzgd2kgrid0005.gsb";
    private static final String FRANCE = "+proj=lcc +lat_1=46.8 +lat_0=46.8 +k_0=0.99987742 +x_0=600000 +y_0=2200000"
            + " +a=6378249.2 +b=6356515 +pm=paris +nadgrids=ntf_r93.gsb,null";
    private static final String SWITZERLAND = "+proj=somerc +lat_0=46.9524055555556 +lon_0=7.43958333333333"
            + " +x_0=600000 +y_0=200000 +ellps=bessel +nadgrids=CHENYX06_etrs.gsb";
    private static final String EGM96 = "+proj=longlat +datum=WGS84 +geoidgrids=egm96_15.gtx +vunits=ft";

    @Test
    public void aShiftGridGivesWhatProjDoes() throws Exception {
        for (String text : inEachSyntax(NEW_ZEALAND)) {
            assertArrayEquals(at(-39.4005497633, 174.0445792676), transform(text, "4167", 2600000, 6200000), 1e-8);
        }
        for (String text : inEachSyntax(FRANCE)) {
            assertArrayEquals(at(48.6692398094, 7.8663096286), transform(text, "4171", 1007135.18, 2422176.95), 1e-8);
        }
        assertArrayEquals(at(45.8381437355, 9.0088185821), transform(SWITZERLAND, "4326", 722000, 77500), 1e-8);
    }

    @Test
    public void aGeoidGivesWhatProjDoes() throws Exception {
        for (String text : inEachSyntax(EGM96)) {
            assertEquals(8.8281, transform(text, "4979", -122.67229, 45.564285, 100)[2], 0.001);
        }
    }

    @Test
    public void aGridNamesTheDatum() throws Exception {
        assertEquals(6277, datum("+ellps=airy +nadgrids=C:\\grids\\OSTN15_NTv2_OSGBtoETRS.gsb +towgs84=1,2,3", 0));
        assertEquals(6289, datum("+ellps=bessel +nadgrids=rdtrans2018.gsb", 0));
        assertEquals(6314, datum("+datum=potsdam +nadgrids=@ours.gsb,BETA2007.gsb", 0));
        assertEquals(6267, datum("+ellps=clrk66 +nadgrids=@conus,@alaska,@ntv2_0.gsb,@ntv1_can.dat", 0));
        assertEquals(5180, datum("+ellps=GRS80 +geoidgrids=@es_ign_egm08-rednap.tif", 1));
    }

    @Test
    public void aGridThatWouldNotBeUsedIsRefused() {
        String start = "+proj=longlat +ellps=bessel ";
        assertRefused(start + "+nadgrids=ours.gsb", "column 29", "ours.gsb");
        assertRefused(start + "+nadgrids=@ours.gsb", "ours.gsb");
        assertRefused(start + "+nadgrids=at_bev_AT_GIS_GRID.tif", "not installed", "grids download");
        assertRefused(start + "+nadgrids=BETA2007.gsb,rdtrans2018.gsb", "different datums");
        assertRefused(start + "+nadgrids=ntf_r93.gsb", "NTF", "another ellipsoid");
        assertRefused(start + "+nadgrids=egm96_15.gtx", "heights");
        assertRefused(start + "+geoidgrids=BETA2007.gsb", "positions");
        assertRefused("+proj=longlat +datum=hermannskogel +nadgrids=BETA2007.gsb", "is on MGI");
        assertRefused("+proj=longlat +datum=NAD83 +nadgrids=@us_noaa_flhpgn.tif", "not supported");
    }

    private static List<String> inEachSyntax(String definition) throws Exception {
        String crs = definition + " +type=crs";
        return List.of(definition, Texts.byProj("WKT2_2019", crs), Texts.byProj("PROJJSON", crs));
    }

    private static int datum(String keys, int part) throws Exception {
        CoordinateReferenceSystem crs = parseCrs("+proj=longlat " + keys);
        return Recognition.of(DefaultCompoundCRS.getSingleCRS(crs).get(part))
                .recognised()
                .orElseThrow()
                .code();
    }
}
