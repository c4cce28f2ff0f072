package org.trigpoint;

import static org.trigpoint.testing.Crs.MILLIMETRE;
import static org.trigpoint.testing.Crs.at;

import java.io.InputStream;
import java.io.ObjectInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.ReferencingFactoryFinder;
import org.junit.Test;
import org.trigpoint.grid.store.KnownGrid;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** What a release wrote must always open, so its files never change. The points are the Caister example's. */
public class StoredFormsTest {
    private static void check(String source, String target, double[] from, double[] to) throws Exception {
        String name = "/stored/1.0/" + source + "-" + target;
        try (InputStream wkt = StoredFormsTest.class.getResourceAsStream(name + ".wkt");
                ObjectInputStream serialised =
                        new ObjectInputStream(StoredFormsTest.class.getResourceAsStream(name + ".ser"))) {
            MathTransform parsed = ReferencingFactoryFinder.getMathTransformFactory(null)
                    .createFromWKT(new String(wkt.readAllBytes(), StandardCharsets.UTF_8));
            for (MathTransform transform : List.of(parsed, (MathTransform) serialised.readObject())) {
                Crs.assertNear(name, Crs.of(target), to, Crs.apply(transform, from), MILLIMETRE);
            }
        }
    }

    @Test
    public void positions() throws Exception {
        check("27700", "4258", at(651409.804, 313177.450), at(52.658007833, 1.716073972));
    }

    @Test
    public void heights() throws Exception {
        Grids.require(KnownGrid.OSGM15_GB);
        check("4937", "7405", at(52.658007833, 1.716073972, 108.05), at(651409.804, 313177.450, 63.822));
    }
}
