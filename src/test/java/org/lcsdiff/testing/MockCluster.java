package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;

/** As much of Kubernetes' API as {@code kubectl diff} needs for one ConfigMap, on this machine. */
public final class MockCluster implements AutoCloseable {
  private static final String OBJECT = "/api/v1/namespaces/default/configmaps/app";

  private final HttpServer server;
  private final Map<String, String> answers;

  /** The colours are those that the object has now, and after any patch. */
  public MockCluster(String liveColour, String patchedColour) throws IOException {
    answers =
        Map.of(
            "GET /api",
            "{\"kind\":\"APIVersions\",\"versions\":[\"v1\"]}",
            "GET /apis",
            "{\"kind\":\"APIGroupList\",\"groups\":[]}",
            "GET /api/v1",
            """
            {"kind":"APIResourceList","groupVersion":"v1","resources":
              [{"name":"configmaps","namespaced":true,"kind":"ConfigMap","verbs":["get","patch"]}]}
            """,
            "GET /openapi/v2",
            openApi(),
            "GET " + OBJECT,
            configMap(liveColour),
            "PATCH " + OBJECT,
            configMap(patchedColour));
    server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
    server.createContext("/", this::answer);
    server.start();
  }

  public static String configMap(String colour) {
    return """
        {"apiVersion":"v1","kind":"ConfigMap","metadata":{"name":"app","namespace":"default"},
         "data":{"colour":"%s"}}
        """
        .formatted(colour);
  }

  public String kubeconfig() {
    return """
        apiVersion: v1
        kind: Config
        current-context: mock
        contexts: [{name: mock, context: {cluster: mock}}]
        clusters: [{name: mock, cluster: {server: "http://127.0.0.1:%s"}}]
        """
        .formatted(server.getAddress().getPort());
  }

  /**
   * Debian 12's kubectl asks whether a patch takes {@code dryRun}. The answer is a protocol buffer,
   * of the messages in gnostic's OpenAPIv2.proto.
   */
  private static String openApi() {
    String parameter = field(8, field(1, field(2, field(3, field(4, "dryRun")))));
    String kind = field(2, field(2, "{group: '', version: v1, kind: ConfigMap}"));
    String extension = field(13, field(1, "x-kubernetes-group-version-kind") + kind);
    return field(8, field(2, field(2, field(8, parameter + extension))));
  }

  /** A field of a protocol buffer, with a character for each byte. It holds at most 127. */
  private static String field(int number, String bytes) {
    return "" + (char) ((number << 3) | 2) + (char) bytes.length() + bytes;
  }

  private void answer(HttpExchange exchange) throws IOException {
    try (exchange) {
      String body =
          answers.get(exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath());
      exchange.getResponseHeaders().set("Content-Type", "application/json");
      exchange.sendResponseHeaders(body == null ? 404 : 200, 0);
      exchange.getResponseBody().write(body == null ? new byte[0] : body.getBytes(ISO_8859_1));
    }
  }

  @Override
  public void close() {
    server.stop(0);
  }
}
