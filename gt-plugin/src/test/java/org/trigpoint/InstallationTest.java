package org.trigpoint;

import static org.junit.Assert.assertArrayEquals;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.trigpoint.testing.Crs.apply;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;
import org.trigpoint.CountryStatus.State;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;
import org.trigpoint.testing.TestData;
import org.trigpoint.testing.Warnings;

/** Grids that are missing, damaged or replaced, and what a user can see of it. */
public class InstallationTest {
    private static final Path BETA2007 = Path.of("../grids/BETA2007.gsb");

    @Rule
    public final TemporaryFolder folder = new TemporaryFolder();

    @Rule
    public final Grids grids = new Grids();

    @Rule
    public final Warnings warnings = new Warnings();

    private void install(String name, byte[] content) throws Exception {
        Files.write(folder.getRoot().toPath().resolve(name), content);
        grids.only(folder.getRoot().toPath());
    }

    private static CountryStatus status(String code) {
        return Trigpoint.status().stream()
                .filter(country -> country.code().equals(code))
                .findFirst()
                .orElseThrow();
    }

    /** The expected points are by PROJ 9.1, from the fallback's Helmert parameters. */
    private static void assertFallback(String datum, double[] point, double... expected) throws Exception {
        Crs.assertBothWays(datum, point, "4258", expected, Crs.MILLIMETRE);
    }

    @Test
    public void withEveryGridEveryCountryIsActive() {
        Grids.require(KnownGrid.core().toArray(KnownGrid[]::new));
        for (CountryStatus country : Trigpoint.status()) {
            assertEquals(country.toString(), State.ACTIVE, country.state());
        }
    }

    @Test
    public void aMissingGridMeansTheFallbackAndOneWarning() throws Exception {
        grids.only();
        assertFallback("4277", Crs.at(52, -1), 52.0004395754, -1.0015262258);
        assertFallback("4314", Crs.at(50, 9), 49.9988531378, 8.9989605455);
        assertFallback("4156", Crs.at(50, 15), 49.9992465745, 14.9988321849);
        assertFallback("4289", Crs.at(52, 5), 51.9990306721, 4.9996208659);
        Crs.between("28992", "3857");
        assertEquals(
                1,
                warnings.containing("nl_nsgi_rdcorr2018.tif with `trigpoint grids download")
                        .size());
        Explanation explanation = Trigpoint.explain(Crs.of("28992"), Crs.of("4258"));
        assertEquals(0.25, explanation.accuracy().orElseThrow(), 0);
        assertTrue(explanation.name(), explanation.name().endsWith("(RDNAPTRANS2018 fallback)"));
        assertEquals(Coverage.FALLBACK, explanation.coverageAt(155_000, 463_000));
        assertEquals(GridStatus.State.MISSING, explanation.grids().get(0).state());
        for (CountryStatus country : Trigpoint.status()) {
            assertEquals(
                    country.toString(), country.code().equals("ie") ? State.ACTIVE : State.FALLBACK, country.state());
        }
    }

    @Test
    public void theSlovakGridAloneIsNotUsedInMoravia() throws Exception {
        String name = "sk_gku_JTSK03_to_JTSK.tif";
        install(name, Files.readAllBytes(TestData.grid(name)));
        assertFallback("4156", Crs.at(49.2, 16.6), 49.1993943267, 16.5986738182);
        assertEquals(
                List.of(State.FALLBACK, State.ACTIVE),
                List.of(status("cz").state(), status("sk").state()));
    }

    @Test
    public void aDamagedGridIsAnErrorThatNamesItAndSparesTheOthers() throws Exception {
        install("BETA2007.gsb", Arrays.copyOf(Files.readAllBytes(BETA2007), 5000));
        for (boolean lenient : new boolean[] {false, true}) {
            String message = assertThrows(
                            FactoryException.class,
                            () -> CRS.findMathTransform(Crs.of("31467"), Crs.of("4326"), lenient))
                    .getMessage();
            assertTrue(message, message.contains("BETA2007.gsb"));
        }
        assertTrue(Trigpoint.explain(Crs.of("31467"), Crs.of("4326")).reason().contains("BETA2007.gsb"));
        assertEquals(
                List.of(State.FAULTY, State.ACTIVE),
                List.of(status("de").state(), status("ie").state()));
    }

    @Test
    public void aReloadTakesTheNewGridAndTheSelfCheckNoticesAWrongOne() throws Exception {
        byte[] sound = Files.readAllBytes(BETA2007);
        install("BETA2007.gsb", sound);
        MathTransform old = Crs.between("4314", "4258");
        double[] before = apply(old, 50, 9);
        assertEquals(State.ACTIVE, status("de").state());

        ByteBuffer altered = ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN);
        int headers = 22 * 16;
        for (int record = headers; record < sound.length - 16; record += 16) {
            altered.putFloat(record, altered.getFloat(record) + 0.0036f);
        }
        install("BETA2007.gsb", sound);
        assertEquals(before[0] + 1e-6, Crs.transform("4314", "4258", 50, 9)[0], 1e-9);
        assertArrayEquals(before, apply(old, 50, 9), 0);
        assertEquals(State.FAULTY, status("de").state());
    }

    @Test
    public void theRouteOfEachPointCanBeAsked() throws Exception {
        Explanation fromGrid = Trigpoint.explain(Crs.of("27700"), Crs.of("4326"));
        assertEquals(Coverage.OFFICIAL, fromGrid.coverageAt(400_000, 300_000));
        assertEquals(Coverage.TRANSITION, fromGrid.coverageAt(720_000, 300_000));
        assertEquals(Coverage.FALLBACK, fromGrid.coverageAt(760_000, 300_000));
        Explanation toIreland = Trigpoint.explain(Crs.of("4258"), Crs.of("29902"));
        assertEquals(Coverage.OFFICIAL, toIreland.coverageAt(53, -7));
        assertEquals(Coverage.FALLBACK, toIreland.coverageAt(50, -14));
        assertTrue(toIreland.warnings().get(0).contains("assumption"));
        assertEquals(
                Coverage.NOT_COVERED,
                Trigpoint.explain(Crs.of("4258"), Crs.of("31370")).coverageAt(50, 4));
    }

    @Test
    public void equatingTwoDatumsIsNotDeclaredExact() throws Exception {
        assertEquals(
                0.9,
                Trigpoint.explain(Crs.of("3398"), Crs.of("31468")).accuracy().orElseThrow(),
                0);
        assertEquals(
                0.3,
                Trigpoint.explain(Crs.of("9286"), Crs.of("9290")).accuracy().orElseThrow(),
                0);
        assertEquals(
                Coverage.FALLBACK,
                Trigpoint.explain(Crs.of("4258"), Crs.of("8353")).coverageAt(48.9, 2.3));
    }

    @Test
    public void aDisabledCountrySaysSoAndAnUnknownOneIsReported() throws Exception {
        grids.disable("de,uk");
        Explanation explanation = Trigpoint.explain(Crs.of("31467"), Crs.of("4326"));
        assertFalse(explanation.official());
        assertTrue(explanation.reason(), explanation.reason().contains("trigpoint.disable"));
        assertEquals(State.DISABLED, status("de").state());
        assertEquals(1, warnings.containing("Ignoring \"uk\"").size());
    }
}
