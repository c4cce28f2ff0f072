package org.trigpoint.provider;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.List;
import org.geotools.api.referencing.operation.CoordinateOperationAuthorityFactory;
import org.geotools.referencing.CRS;
import org.geotools.referencing.factory.epsg.ThreadedEpsgFactory;
import org.junit.Test;
import org.trigpoint.geotools.Epsg;
import org.trigpoint.method.EpsgTables;

public class PartnersTest {
    private static CoordinateOperationAuthorityFactory database() {
        return Epsg.operationAuthorities().stream()
                .filter(ThreadedEpsgFactory.class::isInstance)
                .findFirst()
                .orElseThrow();
    }

    /** Each of the four ways to be a partner: an operation to it or from it, and a projection of it or onto it. */
    @Test
    public void thereIsNoWayWhereTheDatabaseHasNone() throws Exception {
        CoordinateOperationAuthorityFactory database = database();
        List<String> codes = List.of("4326", "4230", "3857", "23030", "32631", "4258", "4231", "25832");
        for (String hub : codes) {
            Partners partners = new Partners();
            for (int k = 1; k <= Partners.OFTEN; k++) {
                assertFalse(partners.haveNoWay(hub, String.valueOf(k)));
            }
            for (String other : codes) {
                for (List<String> pair : List.of(List.of(hub, other), List.of(other, hub))) {
                    assertEquals(
                            pair.toString(),
                            database.createFromCoordinateReferenceSystemCodes(pair.get(0), pair.get(1))
                                    .isEmpty(),
                            partners.haveNoWay(pair.get(0), pair.get(1)));
                }
            }
            assertFalse(partners.haveNoWay(hub, "OSGB36"));
        }
    }

    @Test
    public void aResetBringsTheNewDatabase() {
        CoordinateOperationAuthorityFactory before = database();
        assertTrue(EpsgTables.areOf(before));
        CRS.reset("all");
        assertFalse(EpsgTables.areOf(before));
        assertTrue(EpsgTables.areOf(database()));
    }
}
