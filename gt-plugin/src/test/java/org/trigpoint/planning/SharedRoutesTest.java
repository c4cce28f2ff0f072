package org.trigpoint.planning;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNotEquals;
import static org.junit.Assert.assertNotSame;
import static org.junit.Assert.assertSame;

import java.util.List;
import org.geotools.api.referencing.FactoryException;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.national.Installation;
import org.trigpoint.testing.Crs;
import org.trigpoint.testing.Grids;

/** The CRSs on one datum share their routes to WGS 84. */
public class SharedRoutesTest {
    @Rule
    public final Grids grids = new Grids();

    private final Planner planner = new Planner(null).lenient();

    private static Answer answer(Planner planner, String source, String target) throws FactoryException {
        return planner.request(Installation.current()).answer(Crs.of(source), Crs.of(target));
    }

    @Test
    public void anEarlierPairChangesNoLaterOne() throws Exception {
        for (String code : List.of("23030", "23032", "23036", "4230", "26715", "26703", "4267", "7912", "9000")) {
            for (List<String> pair : List.of(List.of(code, "4326"), List.of("3857", code))) {
                Answer alone = answer(new Planner(null).lenient(), pair.get(0), pair.get(1));
                Answer later = answer(planner, pair.get(0), pair.get(1));
                assertEquals(
                        code,
                        alone.operation().getMathTransform(),
                        later.operation().getMathTransform());
                assertEquals(code, alone.account().steps, later.account().steps);
            }
        }
    }

    @Test
    public void theyAreKeptButNotForANamedOperation() throws Exception {
        Plan first = answer(planner, "23030", "4326").plan();
        assertSame(first.routes(), answer(planner, "23030", "4326").plan().routes());
        Answer named = planner.request(Installation.current()).naming(1133).answer(Crs.of("23030"), Crs.of("4326"));
        assertNotSame(first.routes(), named.plan().routes());
    }

    @Test
    public void aSwitchDropsThem() throws Exception {
        assertEquals(Answer.By.OFFICIAL, answer(planner, "27700", "4326").by());
        grids.disable("gb");
        assertNotEquals(Answer.By.OFFICIAL, answer(planner, "27700", "4326").by());
    }
}
