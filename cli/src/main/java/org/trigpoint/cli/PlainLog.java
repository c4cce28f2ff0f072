package org.trigpoint.cli;

import java.util.logging.Formatter;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import java.util.logging.SimpleFormatter;

/** Shows the plugin's warnings as plain lines, and keeps the libraries' logs off the screen. */
final class PlainLog extends Handler {
    // Held here, because a logger that nobody holds forgets its settings.
    private static final Logger PLUGIN = Logger.getLogger("org.trigpoint");

    private final Terminal terminal;
    private final Formatter formatter = new SimpleFormatter();

    private PlainLog(Terminal terminal) {
        this.terminal = terminal;
    }

    static PlainLog open(Terminal terminal) {
        // HSQLDB would otherwise replace the logging configuration when the EPSG database starts.
        System.setProperty("hsqldb.reconfig_logging", "false");
        Logger root = Logger.getLogger("");
        for (Handler handler : root.getHandlers()) {
            root.removeHandler(handler);
        }
        PlainLog log = new PlainLog(terminal);
        PLUGIN.setLevel(Level.WARNING);
        PLUGIN.addHandler(log);
        return log;
    }

    @Override
    public void publish(LogRecord entry) {
        terminal.warn(formatter.formatMessage(entry));
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        PLUGIN.removeHandler(this);
    }
}
