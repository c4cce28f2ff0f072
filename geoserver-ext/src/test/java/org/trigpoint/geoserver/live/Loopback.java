package org.trigpoint.geoserver.live;

import java.net.URI;
import java.util.regex.Pattern;

/** The suite changes a server's configuration and reloads it, so it is for a server on this machine alone. */
final class Loopback {
    /** By spelling, so that no name is looked up. */
    private static final Pattern HOST = Pattern.compile("(?i)localhost|127(\\.\\d{1,3}){3}|\\[::1]");

    private Loopback() {}

    /** The URL, ending in a slash. */
    static URI require(String url) {
        URI uri = URI.create(url.endsWith("/") ? url : url + "/");
        if (uri.getHost() == null || !HOST.matcher(uri.getHost()).matches()) {
            throw new IllegalArgumentException(
                    "geoserver.url must be on loopback, such as http://localhost:8080/geoserver, not " + url);
        }
        return uri;
    }
}
