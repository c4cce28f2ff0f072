package org.trigpoint.geoserver;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.RequestAttribute;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RestController;
import org.trigpoint.geoserver.order.StoredOrders;
import org.trigpoint.geoserver.report.LayerReport;
import org.trigpoint.geoserver.report.Routes;

/** The layer report's route. See {@link TrigpointController} for what keeps it apart from GeoServer's version. */
@RestController
class ReportController implements BeanFactoryAware {
    static final String PATH = "/rest/trigpoint/layers";

    private final UserProjections grids;
    private final StoredOrders orders;
    private final Kept<Routes> routes;
    private @Nullable BeanFactory beans;

    ReportController(UserProjections grids, StoredOrders orders) {
        this.orders = orders;
        this.grids = grids;
        this.routes = new Kept<>(grids, Duration.ofDays(1), Routes::new);
    }

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = beans;
    }

    /** Only a browser names HTML among the types that it takes. GeoServer 3 moves a path's suffix to an attribute. */
    @GetMapping(PATH)
    ResponseEntity<byte[]> either(
            @RequestHeader(name = "Accept", defaultValue = "") String accepted,
            @RequestAttribute(name = "geoserver.formatExtension", required = false) @Nullable String suffix)
            throws ReflectiveOperationException {
        boolean html = suffix == null ? accepted.contains(MediaType.TEXT_HTML_VALUE) : suffix.equals("html");
        return html ? page() : json();
    }

    @GetMapping(PATH + ".json")
    ResponseEntity<byte[]> json() throws ReflectiveOperationException {
        return TrigpointController.respond(200, report().json());
    }

    @GetMapping(PATH + ".html")
    ResponseEntity<byte[]> page() throws ReflectiveOperationException {
        return ResponseEntity.ok()
                .contentType(new MediaType(MediaType.TEXT_HTML, StandardCharsets.UTF_8))
                .body(report().html().getBytes(StandardCharsets.UTF_8));
    }

    private synchronized LayerReport report() throws ReflectiveOperationException {
        return new LayerReport(
                Objects.requireNonNull(beans).getBean("geoServer"), grids.folder(), routes.get(), orders);
    }
}
