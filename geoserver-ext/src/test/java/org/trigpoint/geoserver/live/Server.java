package org.trigpoint.geoserver.live;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.Base64;

/** The GeoServer under test. The client uses no proxy and follows no redirect. */
class Server {
    private final URI base = Loopback.require(System.getProperty("geoserver.url", ""));
    private final HttpClient client = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .version(HttpClient.Version.HTTP_1_1)
            .build();
    private final String login;

    Server() {
        this(System.getProperty("geoserver.user", "admin") + ":"
                + System.getProperty("geoserver.password", "geoserver"));
    }

    Server(String login) {
        this.login = "Basic " + Base64.getEncoder().encodeToString(login.getBytes(UTF_8));
    }

    record Answer(String request, int status, byte[] body) {
        String text() {
            return new String(body, UTF_8);
        }

        JsonNode json() {
            try {
                return new ObjectMapper().readTree(ok().body);
            } catch (IOException e) {
                throw new AssertionError(request + " gave " + text(), e);
            }
        }

        Answer ok() {
            assertEquals(request + " gave " + status + " " + text(), 2, status / 100);
            return this;
        }
    }

    Answer get(String path) throws Exception {
        return send("GET", path, "text/plain", new byte[0]);
    }

    Answer getWithoutLogin(String path) throws Exception {
        return send(HttpRequest.newBuilder(base.resolve(path)));
    }

    Answer getAsBrowser(String path) throws Exception {
        return send(HttpRequest.newBuilder(base.resolve(path))
                .header("Accept", "text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8")
                .header("Authorization", login));
    }

    Answer sendXml(String method, String path, String xml) throws Exception {
        return send(method, path, "text/xml", xml.getBytes(UTF_8)).ok();
    }

    Answer send(String method, String path, String type, byte[] body) throws Exception {
        return send(HttpRequest.newBuilder(base.resolve(path))
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .header("Content-Type", type)
                .header("Authorization", login));
    }

    private Answer send(HttpRequest.Builder builder) throws Exception {
        HttpRequest request = builder.timeout(Duration.ofMinutes(2)).build();
        HttpResponse<byte[]> response = client.send(request, HttpResponse.BodyHandlers.ofByteArray());
        return new Answer(request.toString(), response.statusCode(), response.body());
    }
}
