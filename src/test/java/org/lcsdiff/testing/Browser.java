package org.lcsdiff.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** A tab of headless Chromium, driven by the DevTools protocol over a pipe. It has no network. */
public final class Browser implements AutoCloseable {
  /** The protocol uses descriptors 3 and 4. Chromium's sandbox does not start as root. */
  private static final String START =
      "exec chromium --headless $([ $(id -u) = 0 ] && echo --no-sandbox)"
          + " --disable-gpu --disable-dev-shm-usage --no-first-run"
          + " --disable-background-networking --disable-component-update"
          + " --host-resolver-rules='MAP * ~NOTFOUND' --user-data-dir=profile"
          + " --remote-debugging-pipe about:blank 3<&0 4>&1 >log 2>&1";

  /** What Chromium says where the system refuses it a sandbox, as many containers do. */
  private static final Pattern NO_SANDBOX =
      Pattern.compile("No usable sandbox|Failed to move to new namespace");

  /** For all the pages of a test class. */
  private static final int PATIENCE_SECONDS = 6 * AnyMachine.PATIENCE_SECONDS;

  /** Lines are laid out a frame after they come into view. */
  private static final String AT_REST =
      """
      (async () => {
        await Promise.allSettled(document.getAnimations().map(animation => animation.finished));
        for (let i = 0; i < 4; i++) await new Promise(requestAnimationFrame);
      })()
      """;

  private final Sandbox home = new Sandbox();
  private final JsonMapper json = new JsonMapper();
  private final List<JsonNode> events = new ArrayList<>();
  private final Process process;
  private final InputStream replies;
  private String session = "";
  private int calls;

  public Browser() throws IOException {
    Programs.require("chromium");
    process = home.prepare(List.of("sh", "-c", START)).start();
    replies = new BufferedInputStream(process.getInputStream());
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS).execute(process::destroy);
    String tab =
        call("Target.createTarget", Map.of("url", "about:blank")).get("targetId").asString();
    session =
        call("Target.attachToTarget", Map.of("targetId", tab, "flatten", true))
            .get("sessionId")
            .asString();
    call("Page.enable", Map.of());
    call("Network.enable", Map.of());
  }

  /** Loads a page in a window of this size. The scheme is "light" or "dark". */
  public void open(Path page, int width, int height, String scheme) {
    call(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
    call(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    events.clear();
    call("Page.navigate", Map.of("url", page.toUri().toString()));
    while (events("Page.loadEventFired").isEmpty()) {
      events.add(next());
    }
    settle();
  }

  /** The addresses that were asked for since the page was opened, its own included. */
  public List<String> requests() {
    return events("Network.requestWillBeSent").stream()
        .map(event -> event.at("/params/request/url").asString())
        .toList();
  }

  private List<JsonNode> events(String name) {
    return events.stream().filter(event -> event.path("method").asString("").equals(name)).toList();
  }

  /** The value of a JavaScript expression, which the page's ban on scripts does not cover. */
  public JsonNode evaluate(String expression) {
    JsonNode reply =
        call(
            "Runtime.evaluate",
            Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
    if (reply.has("exceptionDetails")) {
      throw new AssertionError(expression + ": " + reply.at("/result/description"));
    }
    return reply.at("/result/value");
  }

  /** Waits until the page has stopped moving. */
  public void settle() {
    evaluate(AT_REST);
  }

  /** Scrolls to an element, and clicks the mouse on it. */
  public void click(String selector) {
    evaluate("document.querySelector(`" + selector + "`).scrollIntoView({block: 'nearest'})");
    settle();
    drag(selector, selector);
  }

  /** Presses the mouse in the middle of one element, and lets go in the middle of another. */
  public void drag(String from, String to) {
    mouse("mousePressed", from);
    mouse("mouseMoved", to);
    mouse("mouseReleased", to);
    settle();
  }

  private void mouse(String type, String selector) {
    JsonNode box =
        evaluate("document.querySelector(`" + selector + "`).getBoundingClientRect().toJSON()");
    double x = box.get("x").asDouble() + box.get("width").asDouble() / 2;
    double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
    call(
        "Input.dispatchMouseEvent",
        Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
  }

  /** The text that is laid out, with what the style sheet adds, and one space between words. */
  public String text() {
    JsonNode snapshot =
        call("DOMSnapshot.captureSnapshot", Map.of("computedStyles", List.of("display")));
    JsonNode layout = snapshot.at("/documents/0/layout");
    StringBuilder text = new StringBuilder();
    JsonNode strings = snapshot.get("strings");
    for (int i = 0; i < layout.get("text").size(); i++) {
      int words = layout.get("text").get(i).asInt();
      String display = strings.path(layout.get("styles").get(i).path(0).asInt(-1)).asString("");
      text.append(words >= 0 ? strings.get(words).asString() : display.equals("inline") ? "" : " ");
    }
    return text.toString().replaceAll("\\s+", " ");
  }

  private JsonNode call(String method, Map<String, ?> parameters) {
    Map<String, Object> message =
        new HashMap<>(Map.of("id", ++calls, "method", method, "params", parameters));
    if (!session.isEmpty()) {
      message.put("sessionId", session);
    }
    try {
      process.getOutputStream().write((json.writeValueAsString(message) + "\0").getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    JsonNode reply = next();
    for (; !reply.has("id"); reply = next()) {
      events.add(reply);
    }
    if (reply.has("error")) {
      throw new AssertionError(method + ": " + reply);
    }
    return reply.get("result");
  }

  private JsonNode next() {
    ByteArrayOutputStream message = new ByteArrayOutputStream();
    try {
      for (int value; (value = replies.read()) != 0; message.write(value)) {
        if (value < 0) {
          String log = Files.readString(home.folder.resolve("log"));
          Programs.requireThat(!NO_SANDBOX.matcher(log).find(), "a working sandbox for Chromium");
          throw new IOException("chromium ended: " + log);
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return json.readTree(message.toByteArray());
  }

  /** Chromium quits when its pipe is closed. */
  @Override
  public void close() throws IOException {
    process.getOutputStream().close();
    process.onExit().join();
  }
}
