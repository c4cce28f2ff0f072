package org.trigpoint.testing;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.junit.rules.ExternalResource;

/** What the plugin logs during a test. */
public final class Warnings extends ExternalResource {
    private final Logger logger = Logger.getLogger("org.trigpoint");
    private final List<String> messages = new CopyOnWriteArrayList<>();
    private final Handler handler = new Handler() {
        @Override
        public void publish(LogRecord record) {
            messages.add(record.getMessage());
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    };

    public List<String> containing(String text) {
        return messages.stream().filter(message -> message.contains(text)).toList();
    }

    @Override
    protected void before() {
        logger.addHandler(handler);
        logger.setUseParentHandlers(false);
    }

    @Override
    protected void after() {
        logger.removeHandler(handler);
        logger.setUseParentHandlers(true);
    }
}
