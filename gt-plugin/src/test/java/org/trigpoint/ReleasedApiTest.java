package org.trigpoint;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.Test;
import org.trigpoint.testing.PublicSurface;

/** A release's list is recorded from its own JAR, by {@link PublicSurface}, and never changes. */
public class ReleasedApiTest {
    @Test
    public void everythingThatWasReleasedIsStillThere() throws Exception {
        Set<String> today = new HashSet<>(PublicSurface.ofMethods());
        for (Class<?> type : List.of(
                CountryStatus.class,
                Coverage.class,
                Explanation.class,
                GridStatus.class,
                HeightDatum.class,
                Trigpoint.class)) {
            today.addAll(PublicSurface.of(type));
        }
        try (InputStream in = ReleasedApiTest.class.getResourceAsStream("/released/1.0.0.txt")) {
            List<String> released = new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .toList();
            assertTrue(released.contains("method OSTN15"));
            assertEquals(
                    List.of(),
                    released.stream().filter(line -> !today.contains(line)).toList());
        }
    }
}
