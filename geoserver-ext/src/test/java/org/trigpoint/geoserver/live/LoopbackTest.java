package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertThrows;

import java.util.List;
import org.junit.Test;

/** Only parses text: nothing is looked up or contacted. */
public class LoopbackTest {
    @Test
    public void loopbackIsAccepted() {
        for (String url : List.of("http://localhost:8080/geoserver", "http://127.0.0.1/gs", "http://[::1]:1/gs")) {
            assertEquals(url + "/", Loopback.require(url).toString());
        }
    }

    @Test
    public void anythingElseIsRefused() {
        for (String url : List.of(
                "http://maps.invalid/gs",
                "http://127.0.0.1.invalid/gs",
                "http://localhost@maps.invalid/gs",
                "localhost:8080",
                "")) {
            assertThrows(url, IllegalArgumentException.class, () -> Loopback.require(url));
        }
    }
}
