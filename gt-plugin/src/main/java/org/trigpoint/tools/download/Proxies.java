package org.trigpoint.tools.download;

import java.io.IOException;
import java.net.Authenticator;
import java.net.HttpURLConnection;
import java.net.InetSocketAddress;
import java.net.PasswordAuthentication;
import java.net.Proxy;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Opens connections by the first of: the JVM's proxy properties, a proxy given in code, the environment. */
final class Proxies {
    /** The exceptions are hosts to reach directly, in the notation of no_proxy or of Maven's nonProxyHosts. */
    record Setting(InetSocketAddress address, String exceptions, String user, String password) {}

    private Proxies() {}

    static HttpURLConnection open(URI address, @Nullable Setting given, Map<String, String> environment)
            throws IOException {
        String scheme = address.getScheme().toLowerCase(Locale.ROOT);
        String jvmProxy = System.getProperty(scheme + ".proxyHost", "");
        Setting setting = !jvmProxy.isEmpty() ? null : given != null ? given : fromEnvironment(scheme, environment);
        if (setting == null) {
            // The JDK applies its own properties, except for these two.
            HttpURLConnection connection = (HttpURLConnection) address.toURL().openConnection();
            logIn(
                    connection,
                    System.getProperty(scheme + ".proxyUser", ""),
                    System.getProperty(scheme + ".proxyPassword", ""));
            return connection;
        }
        if (isExcepted(address, setting.exceptions)) {
            return (HttpURLConnection) address.toURL().openConnection(Proxy.NO_PROXY);
        }
        HttpURLConnection connection =
                (HttpURLConnection) address.toURL().openConnection(new Proxy(Proxy.Type.HTTP, setting.address));
        logIn(connection, setting.user, setting.password);
        return connection;
    }

    static boolean isExcepted(URI address, String exceptions) {
        String host = address.getHost().toLowerCase(Locale.ROOT);
        for (String entry : exceptions.toLowerCase(Locale.ROOT).split("[,|\\s]+", -1)) {
            String domain = entry.replaceFirst("^\\*?\\.", "");
            boolean prefix = entry.endsWith("*") && host.startsWith(entry.substring(0, entry.length() - 1));
            if (prefix
                    || host.equals(domain)
                    || host.endsWith("." + domain)
                    || entry.equals(host + ":" + address.getPort())) {
                return true;
            }
        }
        return false;
    }

    static @Nullable Setting fromEnvironment(String scheme, Map<String, String> environment) throws IOException {
        String value = variable(scheme + "_proxy", environment);
        if (value.isEmpty()) {
            return null;
        }
        // The messages leave the value out, since it may hold a password.
        URI proxy;
        try {
            proxy = new URI(value.contains("://") ? value : "http://" + value);
        } catch (URISyntaxException e) {
            throw new IOException(scheme + "_proxy is not an address: " + e.getReason());
        }
        if (proxy.getHost() == null || !proxy.getScheme().equalsIgnoreCase("http") || proxy.getPort() > 0xFFFF) {
            throw new IOException(scheme + "_proxy should look like http://host:port");
        }
        Login login = new Login(Objects.requireNonNullElse(proxy.getRawUserInfo(), ""));
        return new Setting(
                InetSocketAddress.createUnresolved(proxy.getHost(), proxy.getPort() < 0 ? 80 : proxy.getPort()),
                variable("no_proxy", environment),
                login.user,
                login.password);
    }

    private static String variable(String name, Map<String, String> environment) {
        return environment
                .getOrDefault(name, environment.getOrDefault(name.toUpperCase(Locale.ROOT), ""))
                .strip();
    }

    private static void logIn(HttpURLConnection connection, String user, String password) {
        if (!user.isEmpty()) {
            connection.setAuthenticator(new Authenticator() {
                @Override
                protected @Nullable PasswordAuthentication getPasswordAuthentication() {
                    return getRequestorType() == RequestorType.PROXY
                            ? new PasswordAuthentication(user, password.toCharArray())
                            : null;
                }
            });
        }
    }
}
