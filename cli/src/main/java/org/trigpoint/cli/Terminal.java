package org.trigpoint.cli;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.HashSet;
import java.util.Set;

/** The standard streams. Results go to standard output; notes, warnings and progress go to standard error. */
public final class Terminal {
    private final InputStream in;
    private final OutputStream bytesOut;
    private final PrintWriter out;
    private final PrintWriter err;
    private final String onScreen;
    private final Set<String> warned = new HashSet<>();
    private int statusLength;

    /** {@code onScreen} holds the numbers of the streams that are a terminal, such as "02". */
    Terminal(InputStream in, OutputStream out, OutputStream err, String onScreen) {
        this.in = in;
        this.bytesOut = out;
        this.out = new PrintWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8), true);
        this.err = new PrintWriter(new OutputStreamWriter(err, StandardCharsets.UTF_8), true);
        this.onScreen = onScreen;
    }

    /** Java 17 cannot tell whether standard error alone is a terminal, so the launcher tells it. */
    static Terminal system() {
        return new Terminal(
                new FileInputStream(FileDescriptor.in),
                // Unlike System.out, this reports a full disk.
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err),
                System.getProperty("trigpoint.terminals", ""));
    }

    InputStream in() {
        return in;
    }

    OutputStream bytesOut() {
        return bytesOut;
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    boolean isOnScreen(int stream) {
        return onScreen.contains(Integer.toString(stream));
    }

    public void note(String message) {
        say("note: " + message);
    }

    /** Says each warning once, because the plugin and the command may both raise it. */
    public synchronized void warn(String message) {
        if (warned.add(message)) {
            say("warning: " + message);
        }
    }

    public void error(String message) {
        say("error: " + message);
    }

    private synchronized void say(String line) {
        clearStatus();
        err.println(line);
    }

    /** Shows a line that the next one overwrites. */
    synchronized void showStatus(String line) {
        err.print('\r' + line + " ".repeat(Math.max(0, statusLength - line.length())));
        err.flush();
        statusLength = line.length();
    }

    synchronized void clearStatus() {
        if (statusLength > 0) {
            err.print('\r' + " ".repeat(statusLength) + '\r');
            err.flush();
            statusLength = 0;
        }
    }
}
