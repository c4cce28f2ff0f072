package org.trigpoint.tools.download;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URLDecoder;
import java.util.Base64;

/** The {@code user:password} of an address. It is no record, since that would print its password. */
final class Login {
    final String user;
    final String password;

    /** Percent escapes are undone. A % that starts none stands for itself, as people type it. */
    Login(String userInfo) {
        String[] parts = userInfo.split(":", 2);
        user = decode(parts[0]);
        password = parts.length > 1 ? decode(parts[1]) : "";
    }

    /** The value of an Authorization header (RFC 7617). */
    String basic() {
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(UTF_8));
    }

    private static String decode(String text) {
        return URLDecoder.decode(text.replaceAll("%(?!\\p{XDigit}{2})", "%25").replace("+", "%2B"), UTF_8);
    }
}
