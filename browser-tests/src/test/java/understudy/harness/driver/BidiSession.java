package understudy.harness.driver;

import static java.util.concurrent.TimeUnit.SECONDS;

import com.google.gson.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.WebSocket;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** A WebDriver BiDi session that is subscribed to the console. */
final class BidiSession implements WebSocket.Listener {
  private final Map<Integer, CompletableFuture<JsonObject>> replies = new ConcurrentHashMap<>();
  private final StringBuilder partial = new StringBuilder();
  private final WebSocket socket;
  private volatile Consumer<JsonObject> log = entry -> {};
  private int lastId;

  BidiSession(URI address) {
    socket = HttpClient.newHttpClient().newWebSocketBuilder().buildAsync(address, this).join();
    send("session.new", Map.of("capabilities", Map.of()));
    send("session.subscribe", Map.of("events", new String[] {"log.entryAdded"}));
  }

  void onLogEntry(Consumer<JsonObject> listener) {
    log = listener;
  }

  JsonObject send(String method, Map<String, ?> params) {
    var pending = new CompletableFuture<JsonObject>();
    replies.put(++lastId, pending);
    socket
        .sendText(Wire.JSON.toJson(Map.of("id", lastId, "method", method, "params", params)), true)
        .join();
    JsonObject reply = pending.orTimeout(Wire.TIME_LIMIT.toSeconds(), SECONDS).join();
    if (reply.has("error")) throw Wire.failure(method, reply);
    return reply.getAsJsonObject("result");
  }

  @Override
  public CompletionStage<?> onText(WebSocket from, CharSequence part, boolean isLast) {
    partial.append(part);
    if (isLast) {
      JsonObject message = Wire.JSON.fromJson(partial.toString(), JsonObject.class);
      partial.setLength(0);
      if (message.has("id")) replies.remove(message.get("id").getAsInt()).complete(message);
      else log.accept(message.getAsJsonObject("params"));
    }
    from.request(1);
    return null;
  }
}
