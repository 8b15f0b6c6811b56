package app.wellread.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.dom.DomEvent;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.internal.nodefeature.ElementListenerMap;
import com.vaadin.flow.server.StreamResourceRegistry;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinResponse;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.streams.ElementRequestHandler;
import elemental.json.Json;
import elemental.json.JsonObject;
import elemental.json.JsonValue;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.Proxy;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;

/** What a browser sends to the server, for tests without one. */
final class Requests {
  @SuppressWarnings("ArrayRecordComponent") // Answers are never compared.
  record Answer(int status, Map<String, String> headers, byte[] body) {
    String text() {
      return new String(body, UTF_8);
    }
  }

  private Requests() {}

  /**
   * A request to the address in an attribute. Like a real one, it runs on a thread that does not
   * hold the session's lock.
   */
  static CompletableFuture<Answer> start(
      Element owner, String attribute, Map<String, String> headers, byte[] body) {
    MockVaadin.clientRoundtrip();
    VaadinSession session = VaadinSession.getCurrent();
    ElementRequestHandler handler =
        ((StreamResourceRegistry.ElementStreamResource)
                session
                    .getResourceRegistry()
                    .getResource(URI.create(owner.getAttribute(attribute)))
                    .orElseThrow())
            .getElementRequestHandler();
    VaadinRequest request =
        stub(
            VaadinRequest.class,
            (method, args) ->
                switch (method) {
                  case "getMethod" -> "POST";
                  case "getHeader" -> headers.get((String) args[0]);
                  case "getInputStream" -> new ByteArrayInputStream(body);
                  default -> null;
                });
    return CompletableFuture.supplyAsync(
        () -> answer(handler, request, session, owner), task -> new Thread(task).start());
  }

  private static Answer answer(
      ElementRequestHandler handler, VaadinRequest request, VaadinSession session, Element owner) {
    AtomicInteger status = new AtomicInteger(200);
    Map<String, String> headers = new HashMap<>();
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (PrintWriter writer = new PrintWriter(out, false, UTF_8)) {
      handler.handleRequest(
          request,
          stub(
              VaadinResponse.class,
              (method, args) ->
                  switch (method) {
                    case "setStatus" -> status.getAndSet((int) args[0]);
                    case "setHeader" -> headers.put((String) args[0], (String) args[1]);
                    case "getOutputStream" -> out;
                    case "getWriter" -> writer;
                    default -> null;
                  }),
          session,
          owner);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new Answer(status.get(), headers, out.toByteArray());
  }

  private static <T> T stub(Class<T> type, BiFunction<String, Object[], Object> answers) {
    return type.cast(
        Proxy.newProxyInstance(
            type.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, args) -> answers.apply(method.getName(), args)));
  }

  /** An event of an element. The data are pairs of a name and a string or a number. */
  static void fire(Element element, String event, Object... data) {
    JsonObject json = Json.createObject();
    for (int i = 0; i < data.length; i += 2) {
      json.put(
          (String) data[i],
          data[i + 1] instanceof JsonValue value
              ? value
              : data[i + 1] instanceof Number number
                  ? Json.create(number.doubleValue())
                  : Json.create((String) data[i + 1]));
    }
    element
        .getNode()
        .getFeature(ElementListenerMap.class)
        .fireEvent(new DomEvent(element, event, json));
  }
}
