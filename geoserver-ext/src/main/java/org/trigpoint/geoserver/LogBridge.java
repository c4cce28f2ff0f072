package org.trigpoint.geoserver;

import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.geotools.util.logging.Logging;

/** Sends the plugin's messages to GeoServer's log. Left alone, they would go to the servlet container's. */
public final class LogBridge extends Handler {
    public static final String LOGGER_NAME = "org.trigpoint";

    /** Held, since java.util.logging forgets the handlers of a logger that nobody holds. */
    private final Logger plugin = Logger.getLogger(LOGGER_NAME);

    private final Logger host = Logging.getLogger(LOGGER_NAME);

    void open() {
        // They are one logger when GeoServer itself is set to java.util.logging.
        if (!host.equals(plugin)) {
            plugin.addHandler(this);
            plugin.setUseParentHandlers(false);
        }
    }

    @Override
    public void publish(LogRecord record) {
        host.log(record);
    }

    @Override
    public void flush() {}

    /** The logger belongs to the JVM, so a handler left on it would keep the whole web application in memory. */
    @Override
    public void close() {
        if (!host.equals(plugin)) {
            plugin.removeHandler(this);
            plugin.setUseParentHandlers(plugin.getHandlers().length == 0);
        }
    }
}
