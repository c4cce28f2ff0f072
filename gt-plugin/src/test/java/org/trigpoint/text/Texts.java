package org.trigpoint.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.geotools.api.referencing.FactoryException;
import org.geotools.referencing.CRS;
import org.trigpoint.Trigpoint;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.TestData;

/** Texts for the tests of this package. */
final class Texts {
    /** EPSG:28992, as projinfo 9.1 writes it. */
    static final String RD_WKT2 = resource("rd-wkt2.prj");

    static final String RD_JSON = resource("rd-projjson.json");

    private Texts() {}

    static String resource(String name) {
        try (InputStream in = Texts.class.getResourceAsStream(name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String byProj(String form, String definition) throws IOException {
        Process process = new ProcessBuilder(
                        TestData.program("projinfo").toString(), "-q", "--single-line", "-o", form, definition)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        return new String(process.getInputStream().readAllBytes(), UTF_8).strip();
    }

    /** So that the definition has to speak for itself. */
    static String withoutIds(String text) {
        return text.replaceAll(",\\s*ID\\[[^\\]]*\\]|,\\s*\"id\":\\s*\\{[^}]*\\}", "");
    }

    /** Fails if there is nothing to replace. */
    static String edited(String text, String from, String to) {
        assertTrue(from, text.contains(from));
        return text.replace(from, to);
    }

    /** Strictly, with each end read by {@code parseCrs}. */
    static double[] transform(String source, String target, double... point) throws Exception {
        return Crs.apply(CRS.findMathTransform(Trigpoint.parseCrs(source), Trigpoint.parseCrs(target)), point);
    }

    static void assertRefused(String text, String... words) {
        String message = assertThrows(FactoryException.class, () -> Trigpoint.parseCrs(text))
                .getMessage();
        assertTrue(message, message.matches("Line \\d+, column \\d+: .*"));
        for (String word : words) {
            assertTrue(message, message.contains(word));
        }
    }
}
