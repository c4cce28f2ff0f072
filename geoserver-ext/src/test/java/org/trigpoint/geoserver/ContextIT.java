package org.trigpoint.geoserver;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;
import static org.springframework.test.web.servlet.request.MockMvcRequestBuilders.get;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.logging.Logger;
import org.geoserver.config.impl.GeoServerLifecycleHandler;
import org.geoserver.platform.ModuleStatus;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.operation.MathTransform;
import org.geotools.referencing.CRS;
import org.junit.Rule;
import org.junit.Test;
import org.trigpoint.Trigpoint;

public class ContextIT {
    /** Of test point 1 in the AdV's document. */
    private static final double LATITUDE = 53.498461143331;

    private static final double MILLIMETRE = 9e-9;

    @Rule
    public final Deployment deployment = new Deployment();

    @Test
    public void theJarIsSelfContainedAndHoldsNoHostClasses() throws Exception {
        Path path = Path.of(Trigpoint.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        assertEquals("trigpoint-geoserver.jar", path.getFileName().toString());
        try (JarFile jar = new JarFile(path.toFile())) {
            List<String> foreign = jar.stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.endsWith(".class") && !name.startsWith("org/trigpoint/"))
                    .toList();
            assertEquals(List.of(), foreign);
        }
    }

    @Test
    public void theModuleEntrySuitsGeoServer3() {
        deployment.start();
        ModuleStatus status = deployment.status();
        assertEquals("trigpoint", status.getModule());
        assertEquals(Optional.of(Trigpoint.version()), status.getVersion());
        assertEquals(ModuleStatus.Category.COMMUNITY, status.getCategory());
        assertEquals("", status.getContact());
        assertEquals(Optional.empty(), status.getDocumentation());
        assertTrue(message(), status.isAvailable() && status.isEnabled());
        assertMessageHas("Great Britain: ACTIVE");
        assertMessageHas("/rest/trigpoint/layers");
        assertFalse(message(), message().contains("Warning"));
    }

    @Test
    public void theEntryIsDisabledWhenEveryCountryIs() {
        deployment.start();
        System.setProperty("trigpoint.disable", "all");
        try {
            assertFalse(deployment.status().isEnabled());
        } finally {
            System.clearProperty("trigpoint.disable");
        }
    }

    @Test
    public void tooFewDecimalsAreReportedWhereverTheyAreSet() {
        deployment.start();
        deployment.server.decimals = 4;
        deployment.server.workspaces.add(new Deployment.Named("inherits", "", -1));
        deployment.server.workspaces.add(new Deployment.Named("town", "", 6));
        deployment.server.layers.add(new Deployment.Named("", "town:unset", 0));
        deployment.server.layers.add(new Deployment.Named("", "town:fine", 9));
        deployment.server.layers.add(new Deployment.Named("", "town:pipes", 8));
        assertMessageHas("numDecimals is 4 in the global settings, so WFS rounds degrees to steps of 11 m");
        assertMessageHas("in workspace town (6), layer town:pipes (8).");
        assertTrue(message(), message().lines().allMatch(line -> line.length() <= 60 || !line.contains(" ")));
    }

    @Test
    public void resetPicksUpAGridWhileOldTransformsKeepTheirs() throws Exception {
        deployment.start();
        MathTransform before = german();
        Path file = deployment.put(Beta2007.NAME, Beta2007.moved());
        deployment.reset(() -> assertEquals(LATITUDE, currentLatitude(), MILLIMETRE));
        assertEquals(LATITUDE + Beta2007.MOVE, currentLatitude(), MILLIMETRE);
        assertEquals(LATITUDE, latitude(before), MILLIMETRE);
        assertTrue(deployment
                .json(get("/rest/trigpoint"))
                .findValuesAsText("origin")
                .contains(file.toString()));
    }

    @Test
    public void theSelfCheckNoticesAWrongGrid() throws Exception {
        deployment.start();
        assertMessageHas("Germany: ACTIVE");
        deployment.put(Beta2007.NAME, Beta2007.moved());
        deployment.reset(() -> {});
        assertMessageHas("Germany: FAULTY");
        assertFalse(deployment.status().isAvailable());
    }

    @Test
    public void theGridsOutliveTheDisposalWithinAReload() throws Exception {
        deployment.put(Beta2007.NAME, Beta2007.moved());
        deployment.start();
        deployment.handlers().forEach(GeoServerLifecycleHandler::beforeReload);
        deployment.reset(() -> {});
        deployment.handlers().forEach(GeoServerLifecycleHandler::onDispose);
        deployment.handlers().forEach(GeoServerLifecycleHandler::onReload);
        assertEquals(LATITUDE + Beta2007.MOVE, currentLatitude(), MILLIMETRE);
    }

    @Test
    public void aDamagedGridIsLoggedOnceAndStopsNothingElse() throws Exception {
        Path file = deployment.put(Beta2007.NAME, Beta2007.truncated());
        deployment.start();
        assertMessageHas("BeTA2007: damaged.");
        assertMessageHas("Great Britain: ACTIVE");
        assertThrows(FactoryException.class, ContextIT::german);
        assertEquals(
                deployment.log.toString(),
                1,
                deployment.log.stream()
                        .filter(line -> line.contains(file.toString()))
                        .count());
    }

    @Test
    public void aDataDirectoryWithoutTheFolderIsNoCauseForAWarning() {
        deployment.start();
        assertEquals(LATITUDE, currentLatitude(), MILLIMETRE);
        assertEquals(List.of(), deployment.log);
    }

    @Test
    public void undeployingLeavesNothingInTheJvm() throws Exception {
        Logger logger = Logger.getLogger("org.trigpoint");
        deployment.put(Beta2007.NAME, Beta2007.moved());
        deployment.start();
        assertFalse("a message would also go to the container's log", logger.getUseParentHandlers());
        deployment.context.close();
        assertEquals(0, logger.getHandlers().length);
        assertTrue(logger.getUseParentHandlers());
        assertEquals(LATITUDE, currentLatitude(), MILLIMETRE);
    }

    private String message() {
        return deployment.status().getMessage().orElseThrow();
    }

    private void assertMessageHas(String text) {
        assertTrue(message(), message().replace('\n', ' ').contains(text));
    }

    private static MathTransform german() throws FactoryException {
        return CRS.findMathTransform(CRS.decode("EPSG:31466", true), CRS.decode("EPSG:4258", true), true);
    }

    private static double currentLatitude() {
        try {
            return latitude(german());
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    private static double latitude(MathTransform transform) throws Exception {
        double[] point = {2598417.333192, 5930677.980308};
        transform.transform(point, 0, point, 0, 1);
        return point[1];
    }
}
