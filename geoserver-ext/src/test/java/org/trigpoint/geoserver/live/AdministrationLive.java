package org.trigpoint.geoserver.live;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.geoserver.Beta2007;

/** The status, the REST routes, and changing grids on a running server. */
public class AdministrationLive {
    private static final String MODULE = "rest/about/status/trigpoint.html";

    @Rule
    public final Workspace workspace = new Workspace();

    @Test
    public void theModuleEntryReportsCountriesAndDecimals() throws Exception {
        workspace.sendXml(
                "POST",
                "rest/workspaces/" + workspace.name + "/settings",
                "<settings><charset>UTF-8</charset><numDecimals>3</numDecimals></settings>");
        String page = workspace.get(MODULE).ok().text();
        assertTrue(page, page.contains("Great Britain: ACTIVE"));
        assertTrue(page, page.contains("numDecimals is below 9"));
    }

    @Test
    public void theRoutesNeedTheLogin() throws Exception {
        for (String path : List.of("", ".json", "/explain?source=EPSG:27700&target=EPSG:4326")) {
            assertEquals(path, 200, workspace.get("rest/trigpoint" + path).status());
            assertEquals(
                    path,
                    401,
                    workspace.getWithoutLogin("rest/trigpoint" + path).status());
        }
    }

    @Test
    public void aBadParameterIsNamedAndEscaped() throws Exception {
        Server.Answer answer = workspace.get("rest/trigpoint/explain?source=EPSG:27700&target=%3Cb%3E");
        assertEquals(400, answer.status());
        assertTrue(answer.text(), answer.text().contains("\"parameter\":\"target\""));
        assertFalse(answer.text(), answer.text().contains("<"));
    }

    @Test
    public void aDamagedGridFailsOnlyTheRequestsThatNeedIt() throws Exception {
        String german = workspace.point(Place.DE.code, Place.DE.in(Place.DE.code));
        String british = workspace.point(Place.GB.code, Place.GB.in(Place.GB.code));
        workspace.putInUserProjections(Beta2007.NAME, Beta2007.truncated());
        workspace.sendXml("POST", "rest/reload", "");
        String failure = workspace.features(german, 4326, "").text();
        assertTrue(failure, failure.contains("ServiceException") && failure.contains(Beta2007.NAME));
        assertTrue(workspace.get(MODULE).ok().text().contains("BeTA2007: damaged"));
        Place.GB.assertAt("WFS", 4326, workspace.position(british, 4326));
    }

    @Test
    public void resetUnderLoad() throws Exception {
        swapGridsUnderLoad("reset");
    }

    @Test
    public void reloadUnderLoad() throws Exception {
        swapGridsUnderLoad("reload");
    }

    private void swapGridsUnderLoad(String action) throws Exception {
        String layer = workspace.point(Place.DE.code, Place.DE.in(Place.DE.code));
        AtomicBoolean stop = new AtomicBoolean();
        ExecutorService clients = Executors.newCachedThreadPool();
        List<Future<Integer>> answered = new ArrayList<>();
        try {
            for (int k = 0; k < 4; k++) {
                answered.add(clients.submit(() -> keepAsking(layer, stop, action.equals("reload"))));
            }
            for (int round = 0; round < 6; round++) {
                boolean moved = round % 2 == 0;
                workspace.putInUserProjections(Beta2007.NAME, moved ? Beta2007.moved() : Beta2007.original());
                workspace.sendXml("POST", "rest/" + action, "");
                assertEquals("round " + round, moved, isMoved(workspace.position(layer, 4326)));
            }
        } finally {
            stop.set(true);
            clients.shutdown();
        }
        for (Future<Integer> count : answered) {
            assertTrue(count.get() > 0);
        }
    }

    /** While GeoServer reloads its catalog it has no layers, with or without the extension. */
    private int keepAsking(String layer, AtomicBoolean stop, boolean catalogReloads) throws Exception {
        int count = 0;
        while (!stop.get()) {
            Server.Answer answer = workspace.features(layer, 4326, "");
            if (!catalogReloads || answer.text().startsWith("{")) {
                isMoved(Workspace.coordinates(answer.json(), 0));
                count++;
            }
        }
        return count;
    }

    /** Fails unless the point is the result of one grid or the other. */
    private static boolean isMoved(double[] point) {
        boolean moved = Place.DE.metresFrom(4326, point) > 1;
        Place.DE.assertAt("WFS", 4326, new double[] {point[0], point[1] - (moved ? Beta2007.MOVE : 0)});
        return moved;
    }
}
