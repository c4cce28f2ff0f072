package org.trigpoint.geoserver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.BeanFactory;
import org.springframework.beans.factory.BeanFactoryAware;

/** What in this server's set-up spoils the plugin's results. It reads the settings afresh each time. */
final class SetupWarnings implements BeanFactoryAware {
    private static final int DECIMALS_FOR_A_MILLIMETRE = 9;
    private static final BigDecimal METRES_PER_DEGREE = BigDecimal.valueOf(111_320);
    private static final int MOST_NAMED = 5;

    private @Nullable BeanFactory beans;

    @Override
    public void setBeanFactory(BeanFactory beans) {
        this.beans = beans;
    }

    List<String> list() {
        List<String> warnings = new ArrayList<>();
        try {
            addDecimals(Objects.requireNonNull(beans).getBean("geoServer"), warnings);
        } catch (ReflectiveOperationException e) {
            warnings.add("numDecimals cannot be read in this version of GeoServer: " + e);
        }
        List<String> copies = copiesOfThePlugin();
        if (copies.size() > 1) {
            warnings.add("Trigpoint is installed more than once. Keep only trigpoint-geoserver.jar: "
                    + String.join(", ", copies));
        }
        return warnings;
    }

    /** A layer's setting beats its workspace's, which beats the global one. On a layer, 0 means not set. */
    private static void addDecimals(Object geoServer, List<String> warnings) throws ReflectiveOperationException {
        int global = decimals(Host.get(Host.get(geoServer, "getGlobal"), "getSettings"));
        if (global < DECIMALS_FOR_A_MILLIMETRE) {
            String step = METRES_PER_DEGREE
                    .movePointLeft(Math.max(global, 0))
                    .round(new MathContext(2))
                    .toPlainString();
            warnings.add("numDecimals is " + global + " in the global settings, so WFS rounds degrees to steps of "
                    + step + " m. Set Number of decimals to " + DECIMALS_FOR_A_MILLIMETRE + " to keep millimetres.");
        }
        Object catalog = Host.get(geoServer, "getCatalog");
        List<String> overrides = new ArrayList<>();
        for (Object workspace : Host.list(catalog, "getWorkspaces")) {
            Object settings = Host.call(geoServer, "getSettings", workspace);
            if (settings != null && decimals(settings) < DECIMALS_FOR_A_MILLIMETRE) {
                overrides.add("workspace " + Host.get(workspace, "getName") + " (" + decimals(settings) + ")");
            }
        }
        for (Object layer : Host.list(catalog, "getFeatureTypes")) {
            int decimals = decimals(layer);
            if (decimals > 0 && decimals < DECIMALS_FOR_A_MILLIMETRE) {
                overrides.add("layer " + Host.get(layer, "prefixedName") + " (" + decimals + ")");
            }
        }
        if (!overrides.isEmpty()) {
            int named = Math.min(overrides.size(), MOST_NAMED);
            warnings.add("numDecimals is below " + DECIMALS_FOR_A_MILLIMETRE
                    + ", too few for millimetres in degrees, in " + String.join(", ", overrides.subList(0, named))
                    + (overrides.size() > named ? " and " + (overrides.size() - named) + " more." : "."));
        }
    }

    private static int decimals(Object owner) throws ReflectiveOperationException {
        return (Integer) Host.get(owner, "getNumDecimals");
    }

    private static List<String> copiesOfThePlugin() {
        String marker = "org/trigpoint/version.txt";
        try {
            return Collections.list(SetupWarnings.class.getClassLoader().getResources(marker)).stream()
                    .map(URL::getPath)
                    .map(path -> path.replace("!/" + marker, ""))
                    .distinct()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
