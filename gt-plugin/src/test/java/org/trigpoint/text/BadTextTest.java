package org.trigpoint.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertSame;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.Trigpoint.parseCrs;
import static org.trigpoint.text.Texts.RD_JSON;
import static org.trigpoint.text.Texts.RD_WKT2;
import static org.trigpoint.text.Texts.assertRefused;
import static org.trigpoint.text.Texts.edited;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.NoSuchAuthorityCodeException;
import org.geotools.api.referencing.crs.CompoundCRS;
import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.text.syntax.RawText;

/** Whatever the syntax: codes, damage that is ordinary, damage that is not, and limits. */
public class BadTextTest {
    private static final String WKT1 =
            "GEOGCS[\"Ours\",DATUM[\"D_WGS_1984\",SPHEROID[\"WGS_1984\",6378137,298.257223563]],"
                    + "PRIMEM[\"Greenwich\",0],UNIT[\"Degree\",0.0174532925199433]]";
    private static final String VERTCS = ",VERTCS[\"NAP\",VDATUM[\"Normaal_Amsterdams_Peil\"],"
            + "PARAMETER[\"Vertical_Shift\",0.0],PARAMETER[\"Direction\",1.0],UNIT[\"Meter\",1.0]]";
    private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[\\w.@-]+|\\S");

    @Test
    public void codes() throws Exception {
        for (String code : List.of("27700", " epsg:27700\r\n", "\ufeffEPSG:27700")) {
            assertSame(CRS.decode("EPSG:27700"), parseCrs(code));
        }
        assertSame(CRS.decode("urn:ogc:def:crs:EPSG::4326"), parseCrs("urn:ogc:def:crs:EPSG::4326"));
        assertEquals(
                List.of(CRS.decode("EPSG:5514"), CRS.decode("EPSG:8357")),
                ((CompoundCRS) parseCrs("EPSG:5514+8357")).getCoordinateReferenceSystems());
        assertThrows(NoSuchAuthorityCodeException.class, () -> parseCrs("EPSG:1"));
        assertThrows(NoSuchAuthorityCodeException.class, () -> parseCrs("British National Grid"));
        assertThrows(FactoryException.class, () -> parseCrs("8357+5514"));
    }

    @Test
    public void onlyParseCrsReadsVertcs() throws Exception {
        assertEquals(3, parseCrs(WKT1 + VERTCS).getCoordinateSystem().getDimension());
        assertEquals(2, CRS.parseWKT(WKT1 + VERTCS).getCoordinateSystem().getDimension());
    }

    @Test
    public void whatEditorsDoIsOrdinary() throws Exception {
        for (String text : List.of(RD_WKT2, RD_JSON, WKT1)) {
            String curly = text.replaceAll("\"([^\"]*)\"", "\u201c$1\u201d");
            for (String changed : List.of(
                    "\ufeff" + text,
                    text.replace("\n", "\r\n"),
                    text.replace("  ", "\u00a0") + "\0",
                    text.toLowerCase(Locale.ROOT),
                    text.toUpperCase(Locale.ROOT),
                    curly,
                    new String(("\ufeff" + curly).getBytes(UTF_8), ISO_8859_1),
                    new String(("\ufeff" + text).getBytes(UTF_16LE), ISO_8859_1))) {
                assertTrue(changed, CRS.equalsIgnoreMetadata(parseCrs(text), parseCrs(changed)));
            }
        }
        String quoted = Texts.withoutIds(edited(RD_WKT2, "Amersfoort / RD New", "\u201cRD\u201d, \"\"new\"\""));
        assertEquals("\u201cRD\u201d, \"new\"", parseCrs(quoted).getName().getCode());
    }

    @Test
    public void anErrorHasItsPosition() {
        assertRefused(" \n", "empty");
        assertRefused(
                edited(RD_WKT2, "6377397.155", "6377397d").replace("\n", "\r\n"), "Line 4, column 37", "6377397d");
        assertRefused(edited(RD_WKT2, "\"Greenwich\",0", "\"Greenwich\" 0"), "Line 6, column 28", "comma");
        assertRefused(RD_WKT2.substring(0, 12), "Line 1, column 9", "never closed");
        assertRefused(RD_WKT2.substring(0, RD_WKT2.lastIndexOf(']')), "Line 38", "PROJCRS", "ends");
        assertRefused(RD_WKT2 + WKT1, "GEOGCS", "follows");
        assertRefused(WKT1 + " and more", "column 135");
        assertRefused(edited(WKT1, "PRIMEM", "PRIME"), "PRIMEM");
        assertRefused("{\"type\": \"ProjectedCRS\",\n \"name\" 5}", "Line 2, column 9", "JSON");
        assertRefused(RD_JSON.substring(0, 200), "Line 8", "JSON");
        assertRefused(RD_JSON + "{}", "JSON");
        assertRefused(edited(RD_JSON, "\"value\": 155000", "\"value\": 1, \"value\": 155000"), "more than one value");
    }

    @Test(timeout = 20_000)
    public void limits() {
        assertRefused(RD_WKT2 + " ".repeat(RawText.LONGEST), "longer");
        for (String opening : List.of("COMPOUNDCRS[", "COMPD_CS[", "{\"a\":")) {
            assertRefused(opening.repeat(8000), "nested");
        }
        assertRefused("{\"a\":" + "[".repeat(90_000), "nested");
        assertRefused("GEOGCRS[" + "1,".repeat(49_000) + "1]", "lacks");
        assertRefused("+proj=merc" + " +x".repeat(30_000), "+x");
        assertRefused("+proj=merc +lon_0=" + "1".repeat(90_000) + "d1", "not a number");
    }

    /** A changed text gives a CRS or a clear error, and never another exception. */
    @Test
    public void fuzzed() throws Exception {
        String proj = "+proj=omerc +lat_0=4d5'6\"N +lonc=115 +alpha=53 +k=0.99 +x_0=5 +a=6377298 +rf=300.8 +pm=paris"
                + " +axis=neu +to_meter=1/3 +towgs84=1,2,3,4,5,6,7 +vunits=ft";
        String simple = "+proj=utm +zone=32 +ellps=intl +towgs84=1,2,3,4,5,6,7 +vunits=m +type=crs";
        List<String> texts = List.of(
                RD_WKT2,
                RD_JSON,
                WKT1,
                WKT1 + VERTCS,
                proj,
                simple,
                Texts.byProj("WKT2_2019", "EPSG:7415"),
                Texts.byProj("WKT2_2015", "EPSG:3031"),
                Texts.byProj("WKT2_2019", simple),
                Texts.byProj("PROJJSON", simple));
        List<String> words =
                new ArrayList<>(List.of("", "0", "-1", "90", "1e308", "1e-320", "\"\"", "null", "\u201c", "\\", "\0"));
        texts.forEach(text -> tokens(text).forEach(token -> words.add(token.group())));
        Projection.all().forEach(row -> words.add('"' + row.names().get(0) + '"'));
        Projection.all().forEach(row -> row.projNames().forEach(name -> words.add(name.split("/")[0])));
        Random random = new Random(19162);
        int rounds = Integer.getInteger("fuzz.rounds", 6000);
        int parsed = 0;
        for (int round = 0; round < rounds; round++) {
            String text = texts.get(round % texts.size());
            for (int changes = 1 + random.nextInt(2); changes > 0; changes--) {
                text = mutated(text, words, random);
            }
            try {
                parseCrs(text);
                parsed++;
            } catch (NoSuchAuthorityCodeException e) {
                assertTrue(e.getMessage(), e.getMessage().contains("is not a known code"));
            } catch (FactoryException e) {
                assertTrue(
                        text + "\n" + e.getMessage(), e.getMessage().matches("Line \\d+, column \\d+: \\P{Cc}{5,510}"));
            } catch (RuntimeException | AssertionError e) {
                throw new AssertionError(text, e);
            }
        }
        assertTrue(parsed + " parsed", parsed > rounds / 50 && parsed < rounds / 2);
    }

    private static String mutated(String text, List<String> words, Random random) {
        List<MatchResult> tokens = tokens(text);
        if (tokens.isEmpty()) {
            return text;
        }
        int first = random.nextInt(tokens.size());
        MatchResult token = tokens.get(first);
        int end = tokens.get(Math.min(tokens.size() - 1, first + random.nextInt(12)))
                .end();
        String head = text.substring(0, token.start());
        return switch (random.nextInt(8)) {
            case 0 -> head + text.substring(end);
            case 1 -> head + text.substring(token.start(), end) + text.substring(token.start());
            case 2 -> head + (char) random.nextInt(0x2100) + text.substring(token.start() + 1);
            case 3, 4 -> head + words.get(random.nextInt(7)) + text.substring(token.end());
            default -> head + words.get(random.nextInt(words.size())) + text.substring(token.end());
        };
    }

    private static List<MatchResult> tokens(String text) {
        return TOKEN.matcher(text).results().toList();
    }
}
