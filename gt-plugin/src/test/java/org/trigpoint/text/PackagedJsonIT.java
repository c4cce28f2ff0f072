package org.trigpoint.text;

import static org.junit.Assert.assertSame;

import org.geotools.referencing.CRS;
import org.junit.Test;
import org.trigpoint.Trigpoint;

/** The JAR holds only a few of Gson's classes, and they must be enough, for errors too. */
public class PackagedJsonIT {
    @Test
    public void readsAndRefusesProjJson() throws Exception {
        assertSame(CRS.decode("EPSG:28992"), Trigpoint.parseCrs(Texts.RD_JSON));
        Texts.assertRefused("{\"type\" 5}", "not valid JSON");
    }
}
