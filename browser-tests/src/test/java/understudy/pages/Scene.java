package understudy.pages;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.google.gson.Gson;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import understudy.harness.NodeJs;
import understudy.harness.Project;
import understudy.harness.Reply;
import understudy.harness.TestServer;

/**
 * A small site whose scripts take notes. The scenes are written in {@code resources/scenes}, where
 * {@code kit.mjs} describes them.
 *
 * @param notes those that it took in Chromium with native XSLT
 * @param files each file's answers to its first and later requests; the first file is the entrance
 */
public record Scene(String kind, String name, List<String> notes, Map<String, List<Answer>> files) {
  static final Path FOLDER = Project.ROOT.resolve("browser-tests/src/test/resources/scenes");

  /** The body has a character for each byte. */
  public record Answer(int status, int delay, Map<String, String> headers, String body) {}

  /** All of them, or those whose {@code kind/name} holds a match of {@code -Donly}. */
  public static List<Scene> all() {
    String json = NodeJs.module("import '" + FOLDER.resolve("list.mjs").toUri() + "'");
    return List.of(new Gson().fromJson(json, Scene[].class)).stream()
        .filter(scene -> scene.toString().matches(".*(" + System.getProperty("only", "") + ").*"))
        .toList();
  }

  /** The path to open. */
  public String entrance() {
    return "/" + files.keySet().iterator().next();
  }

  /** {@code edit} gets each file's name and body, and gives the body to serve. */
  public Notes serveOn(TestServer server, BiFunction<String, String, String> edit) {
    files.forEach(
        (file, answers) -> {
          AtomicInteger requests = new AtomicInteger();
          server.handle(
              "/" + file,
              request -> {
                Answer answer =
                    answers.get(Math.min(requests.getAndIncrement(), answers.size() - 1));
                pause(answer.delay);
                String body = edit.apply(file, Notes.sentBy(answer.body));
                return new Reply(answer.status, answer.headers, body.getBytes(ISO_8859_1));
              });
        });
    return new Notes(server);
  }

  static void pause(int milliseconds) {
    try {
      Thread.sleep(milliseconds);
    } catch (InterruptedException serverHasStopped) {
      Thread.currentThread().interrupt();
    }
  }

  @Override
  public String toString() {
    return kind + "/" + name;
  }
}
