package org.trigpoint;

import java.util.HashSet;
import java.io.InputStream;
import java.util.List;
import org.trigpoint.testing.PublicSurface;
import java.util.Set;
import java.nio.charset.StandardCharsets;
import org.junit.Test;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

/** A release's list is recorded from its own JAR, by {@link PublicSurface}, and never changes. */
public class ReleasedApiTest {
    @Test
    public void everythingThatWasReleasedIsStillThere() throws Exception {
        Set<String> today = new HashSet<>(PublicSurface.ofMethods());
        for (Class<?> type : List.of(
                CountryStatus.class, Coverage.class, Explanation.class, GridStatus.class, HeightDatum.class, Trigpoint.class)) {
            today.addAll(PublicSurface.of(type));
        }
        try (InputStream in = ReleasedApiTest.class.getResourceAsStream("/released/1.0.0.txt")) {
            List<String> released = new String(in.readAllBytes(), StandardCharsets.UTF_8).lines().toList();
            assertTrue(released.contains("method OSTN15"));
            assertEquals(List.of(), released.stream().filter(line -> !today.contains(line)).toList());
        }
    }
}
