package org.trigpoint.text;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CRSFactory;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.data.PrjFileReader;
import org.geotools.referencing.CRS;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.geotools.referencing.factory.ReferencingObjectFactory;
import org.geotools.referencing.wkt.Formattable;
import org.geotools.util.factory.Hints;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

public class TextCrsFactoryTest {
    private static final CRSFactory STOCK = new ReferencingObjectFactory();

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Test
    public void parseWktReadsWkt2() throws Exception {
        assertSame(CRS.decode("EPSG:28992"), CRS.parseWKT(Texts.RD_WKT2));
        FactoryException error = assertThrows(FactoryException.class, () -> CRS.parseWKT("\n ENGCRS[\"Site\"]"));
        assertEquals("Line 2, column 2: \"ENGCRS\" is not a supported kind of CRS", error.getMessage());
    }

    @Test
    public void aPrjFileMayBeWkt2OrHaveAByteOrderMark() throws Exception {
        String wkt1 = CRS.decode("EPSG:28992").toWKT();
        for (Hints hints : new Hints[] {null, new Hints(Hints.FORCE_LONGITUDE_FIRST_AXIS_ORDER, true)}) {
            assertSame(CRS.decode("EPSG:28992"), prj(Texts.RD_WKT2, hints));
            assertSame(CRS.decode("EPSG:28992"), prj("\ufeff" + Texts.RD_WKT2, hints));
            assertEquals(STOCK.createFromWKT(wkt1), prj("\ufeff" + wkt1, hints));
            String accented = Texts.withoutIds(Texts.edited(Texts.RD_WKT2, "Amersfoort / RD New", "Réseau"));
            assertEquals("Réseau", prj(accented, hints).getName().getCode());
        }
    }

    @Test
    public void aPrjFileHasItsEastingFirstAsItsShapefileHas() throws Exception {
        for (String code : List.of("EPSG:4326", "EPSG:31467")) {
            String text = Texts.byProj("WKT2_2019", code);
            assertSame(CRS.decode(code), CRS.parseWKT(text));
            assertSame(CRS.decode(code, true), prj(text, null));
            assertSame(CRS.decode(code, true), prj("\ufeff" + text, null));
        }
        assertSame(CRS.decode("EPSG:5513"), prj(Texts.byProj("WKT2_2019", "EPSG:5513"), null));
    }

    @Test
    public void whatGeoToolsParsesIsTheSameObject() throws Exception {
        for (int code : new int[] {4326, 4807, 4979, 27700, 27572, 2263, 3031, 5514, 7415, 5701, 404000}) {
            String wkt = ((Formattable) CRS.decode("EPSG:" + code)).toWKT(2, false);
            for (String text : List.of(wkt, wkt + ",VERTCS[", wkt.replaceFirst("\\[\"", "[\"\u201c\u00c3\u00a9"))) {
                assertEquals(STOCK.createFromWKT(text), CRS.parseWKT(text));
            }
        }
    }

    @Test
    public void whatNeitherCanReadHasGeoToolsError() {
        for (String text :
                List.of("", "EPSG:4326", "+proj=longlat", Texts.RD_JSON, "GEOGCS[\"a\"]", "GEOGCS[\u201ca")) {
            assertEquals(
                    assertThrows(FactoryException.class, () -> STOCK.createFromWKT(text))
                            .toString(),
                    assertThrows(FactoryException.class, () -> CRS.parseWKT(text))
                            .toString());
        }
    }

    @Test
    public void theOtherFactoriesStayGeoTools() {
        assertTrue(ReferencingFactoryFinder.getCRSFactory(null) instanceof TextCrsFactory);
        assertEquals(
                List.of(ReferencingObjectFactory.class),
                Stream.concat(
                                ReferencingFactoryFinder.getDatumFactories(null).stream(),
                                ReferencingFactoryFinder.getCSFactories(null).stream())
                        .map(Object::getClass)
                        .filter(ReferencingObjectFactory.class::isAssignableFrom)
                        .distinct()
                        .toList());
        assertSame(STOCK, ReferencingFactoryFinder.getCRSFactory(new Hints(Hints.CRS_FACTORY, STOCK)));
    }

    private CoordinateReferenceSystem prj(String text, Hints hints) throws IOException, FactoryException {
        Path file = Files.writeString(folder.newFile().toPath(), text);
        try (PrjFileReader reader = new PrjFileReader(FileChannel.open(file), hints)) {
            return reader.getCoordinateReferenceSystem();
        }
    }
}
