package understudy.harness.driver;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;

/** A session of classic WebDriver. */
final class WebDriverSession {
  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String address;

  WebDriverSession(String driver, Map<String, ?> capabilities) {
    Map<String, ?> request = Map.of("capabilities", Map.of("alwaysMatch", capabilities));
    JsonElement session =
        Polling.until("a session at " + driver, () -> post(driver + "/session", request));
    address = driver + "/session/" + session.getAsJsonObject().get("sessionId").getAsString();
  }

  JsonElement send(String command, Map<String, ?> params) {
    return post(address + "/" + command, params);
  }

  private JsonElement post(String url, Map<String, ?> params) {
    HttpRequest request =
        HttpRequest.newBuilder(URI.create(url))
            .timeout(Wire.TIME_LIMIT)
            .POST(BodyPublishers.ofString(Wire.JSON.toJson(params)))
            .build();
    HttpResponse<String> response = http.sendAsync(request, BodyHandlers.ofString()).join();
    JsonElement value = Wire.JSON.fromJson(response.body(), JsonObject.class).get("value");
    if (response.statusCode() != 200) throw Wire.failure(url, value.getAsJsonObject());
    return value;
  }
}
