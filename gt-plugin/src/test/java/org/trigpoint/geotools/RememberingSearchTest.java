package org.trigpoint.geotools;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertSame;

import java.util.List;
import java.util.Set;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.api.referencing.operation.CoordinateOperation;
import org.geotools.referencing.crs.DefaultGeographicCRS;
import org.geotools.referencing.operation.AuthorityBackedFactory;
import org.geotools.util.factory.Hints;
import org.junit.Test;
import org.trigpoint.Trigpoint;
import org.trigpoint.national.Installation;
import org.trigpoint.testing.Crs;

public class RememberingSearchTest {
    private static final Hints LENIENT = new Hints(Hints.LENIENT_DATUM_SHIFT, true);

    @Test
    public void itAnswersAsGeoToolsDoes() throws Exception {
        RememberingSearch search = new RememberingSearch(LENIENT);
        AuthorityBackedFactory plain = new AuthorityBackedFactory(LENIENT);
        List<String> codes = List.of("4326", "3857", "4230", "23030", "23031", "4807", "27572", "2263", "4269");
        for (String one : codes) {
            for (String other : codes) {
                for (int order = 0; order < 4; order++) {
                    CoordinateReferenceSystem source = Crs.of(one, order % 2 == 0);
                    CoordinateReferenceSystem target = Crs.of(other, order / 2 == 0);
                    assertEquals(
                            essence(Stock.alone(() -> plain.createOperation(source, target))),
                            essence(Stock.alone(() -> search.createOperation(source, target))));
                }
            }
        }
    }

    /** Some of GeoTools' operations are equal only to themselves. */
    private static List<Object> essence(CoordinateOperation operation) {
        return List.of(
                operation.getName(),
                operation.getSourceCRS(),
                operation.getTargetCRS(),
                operation.getMathTransform(),
                List.copyOf(operation.getCoordinateOperationAccuracy()));
    }

    @Test
    public void aShiftIsKeptUntilAReload() throws Exception {
        RememberingSearch search = new RememberingSearch(LENIENT);
        CoordinateReferenceSystem source = Crs.of("4230", true);
        CoordinateReferenceSystem target = Crs.of("4326", true);
        Stock.Work<Set<CoordinateOperation>> ask = () -> search.findFromDatabase(source, target, 1);
        Stock.alone(ask);
        Set<CoordinateOperation> kept = Stock.alone(ask);
        assertSame(kept, Stock.alone(ask));
        Trigpoint.reloadGrids();
        assertNotSame(kept, Stock.alone(ask));
    }

    @Test
    public void onlySoManyPairsAreKept() {
        PairMemo<Integer> memo = new PairMemo<>();
        Installation installation = Installation.current();
        DefaultGeographicCRS hub = DefaultGeographicCRS.WGS84;
        memo.put(installation, hub, hub, -1);
        assertEquals(Integer.valueOf(-1), memo.get(installation, hub, hub));
        for (int k = 0; k < PairMemo.MOST_KEPT; k++) {
            memo.put(installation, new DefaultGeographicCRS(hub), hub, k);
        }
        assertNull(memo.get(installation, hub, hub));
    }
}
