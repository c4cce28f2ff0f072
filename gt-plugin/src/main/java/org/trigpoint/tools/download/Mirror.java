package org.trigpoint.tools.download;

import java.net.URI;
import java.net.URISyntaxException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A web folder that holds copies of the published files.
 *
 * @param folder without the login, so that it and every address made from it may be shown
 */
record Mirror(URI folder, @Nullable Login login) {
    /** A login ends at the last @ before the path, since a user's name is often an e-mail address. */
    private static final Pattern WITH_LOGIN = Pattern.compile("(?is)(https?://)([^/]*)@(.*)");

    /** Throws IllegalArgumentException unless it is an http or https address. */
    static Mirror parse(String address) {
        Matcher parts = WITH_LOGIN.matcher(address);
        String bare = parts.matches() ? parts.group(1) + parts.group(3) : address;
        URI folder;
        try {
            folder = new URI(bare.endsWith("/") ? bare : bare + "/");
        } catch (URISyntaxException e) {
            throw refused(address);
        }
        if (!GridDownloader.isWeb(folder)) {
            throw refused(address);
        }
        if (folder.toString().contains("@") && (parts.matches() || folder.getPort() >= 0)) {
            // What looks like a host and a port may be a user and the start of a password with a slash in it.
            throw new IllegalArgumentException(
                    "In a mirror's address, write a / in the password as %2F, and an @ in the path as %40");
        }
        return new Mirror(folder, parts.matches() ? new Login(parts.group(2)) : null);
    }

    /** The Authorization header for a request, which is null once a redirect has led to another server. */
    @Nullable
    String authorizationFor(URI address) {
        boolean sameServer = folder.getScheme().equalsIgnoreCase(address.getScheme())
                && folder.getHost().equalsIgnoreCase(address.getHost())
                && portOf(folder) == portOf(address);
        return login != null && sameServer ? login.basic() : null;
    }

    private static int portOf(URI address) {
        int usual = address.getScheme().equalsIgnoreCase("https") ? 443 : 80;
        return address.getPort() < 0 ? usual : address.getPort();
    }

    private static IllegalArgumentException refused(String address) {
        return new IllegalArgumentException("A mirror needs an http or https address, not "
                + address.replaceFirst("(?s)^(\\w+://)?.*@", "$1***@")
                + (address.contains("@") ? " (write a / in the password as %2F)" : ""));
    }
}
