package org.trigpoint.geoserver;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.geoserver.config.impl.GeoServerLifecycleHandler;
import org.geoserver.platform.ModuleStatus;
import org.geotools.api.referencing.FactoryException;
import org.geotools.api.referencing.crs.CoordinateReferenceSystem;
import org.geotools.geometry.jts.ReferencedEnvelope;
import org.geotools.referencing.CRS;
import org.geotools.util.logging.LoggerFactory;
import org.geotools.util.logging.Logging;
import org.junit.rules.TemporaryFolder;
import org.springframework.beans.factory.xml.XmlBeanDefinitionReader;
import org.springframework.mock.web.MockHttpServletResponse;
import org.springframework.mock.web.MockServletContext;
import org.springframework.test.web.servlet.RequestBuilder;
import org.springframework.test.web.servlet.setup.MockMvcBuilders;
import org.springframework.web.context.support.GenericWebApplicationContext;

/** The extension's Spring context, loaded as GeoServer loads it, among stand-ins for the beans that it uses. */
public final class Deployment extends TemporaryFolder {
    final Server server = new Server();
    final List<String> log = new ArrayList<>();
    final GenericWebApplicationContext context = new GenericWebApplicationContext(new MockServletContext());

    public record Loader(File getBaseDirectory) {}

    public record Named(String getName, String prefixedName, int getNumDecimals) {}

    public enum Policy {
        FORCE_DECLARED,
        NONE
    }

    /** A layer and its resource in one. It has no way to its data. */
    public record Layer(
            String prefixedName,
            String getSRS,
            CoordinateReferenceSystem getNativeCRS,
            ReferencedEnvelope getNativeBoundingBox,
            int getNumDecimals) {
        public Layer getResource() {
            return this;
        }

        public Policy getProjectionPolicy() {
            return getNativeCRS == null ? Policy.FORCE_DECLARED : Policy.NONE;
        }

        public CoordinateReferenceSystem getCRS() throws FactoryException {
            return CRS.decode(getSRS, true);
        }

        public ReferencedEnvelope getLatLonBoundingBox() {
            return null;
        }
    }

    /** GeoServer, its global settings and its catalog in one. */
    public static final class Server {
        int decimals = 9;
        final List<Named> workspaces = new ArrayList<>();
        final List<Named> layers = new ArrayList<>();

        final List<Layer> published = new ArrayList<>();

        public List<Layer> getLayers() {
            return published;
        }

        public List<Object> getLayerGroups() {
            return List.of();
        }

        public Server getGlobal() {
            return this;
        }

        public Server getSettings() {
            return this;
        }

        public Server getCatalog() {
            return this;
        }

        public int getNumDecimals() {
            return decimals;
        }

        public Named getSettings(Named workspace) {
            return workspace.getNumDecimals() < 0 ? null : workspace;
        }

        public List<Named> getWorkspaces() {
            return workspaces;
        }

        public List<Named> getFeatureTypes() {
            return layers;
        }
    }

    /** Takes the place of GeoServer's Log4j. */
    private final class HostLog extends LoggerFactory<Logger> {
        private final Logger logger = Logger.getAnonymousLogger();

        HostLog() {
            super(Logger.class);
            logger.setUseParentHandlers(false);
            logger.addHandler(new Handler() {
                @Override
                public void publish(LogRecord record) {
                    log.add(record.getMessage());
                }

                @Override
                public void flush() {}

                @Override
                public void close() {}
            });
        }

        @Override
        protected Logger getImplementation(String name) {
            return name.equals("org.trigpoint") ? logger : null;
        }

        @Override
        protected Logger wrap(String name, Logger implementation) {
            return implementation;
        }

        @Override
        protected Logger unwrap(Logger wrapped) {
            return wrapped;
        }
    }

    void start() {
        Logging.ALL.setLoggerFactory(new HostLog());
        context.getBeanFactory().registerSingleton("resourceLoader", new Loader(getRoot()));
        context.getBeanFactory().registerSingleton("geoServer", server);
        new XmlBeanDefinitionReader(context).loadBeanDefinitions("classpath*:/applicationContext.xml");
        context.refresh();
    }

    @Override
    protected void after() {
        context.close();
        Logging.ALL.setLoggerFactory((LoggerFactory<?>) null);
        super.after();
    }

    Path put(String name, byte[] content) throws Exception {
        Path folder = Files.createDirectories(getRoot().toPath().resolve("user_projections"));
        return Files.write(folder.resolve(name), content);
    }

    /** In GeoServer's order. A request runs between its reset of GeoTools and its call to the handlers. */
    void reset(Runnable request) {
        CRS.reset("all");
        request.run();
        handlers().forEach(GeoServerLifecycleHandler::onReset);
    }

    Collection<GeoServerLifecycleHandler> handlers() {
        return context.getBeansOfType(GeoServerLifecycleHandler.class).values();
    }

    ModuleStatus status() {
        return context.getBean(ModuleStatus.class);
    }

    MockHttpServletResponse send(RequestBuilder request) throws Exception {
        return MockMvcBuilders.webAppContextSetup(context)
                .build()
                .perform(request)
                .andReturn()
                .getResponse();
    }

    JsonNode json(RequestBuilder request) throws Exception {
        return new ObjectMapper().readTree(send(request).getContentAsByteArray());
    }
}
