package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.harness.Project;
import understudy.harness.Serving;
import understudy.harness.Tab;

/**
 * Plays each {@link Scene} unedited, through {@code xslt serve} and through the worker. To save
 * time it plays every eighth, unless {@code -Donly} chooses; {@code -Donly=.} chooses all.
 */
class ServedSceneTest extends PageCase {
  private static final int STEP = System.getProperty("only") == null ? 8 : 1;

  @TestFactory
  Stream<DynamicTest> throughTheServer() {
    Serving serving = new Serving(server.url("/"), "--add-script");
    // Chromium would keep a script of one scene, with its encoding, for the next at that address.
    var visits = new AtomicInteger();
    UnaryOperator<String> url =
        path ->
            serving.url(path).replace("127.0.0.1", "s" + visits.incrementAndGet() + ".localhost");
    return scenes("server", newTab(), url).onClose(serving::close);
  }

  @TestFactory
  Stream<DynamicTest> throughTheWorker() throws IOException {
    Tab tab = newTab();
    WorkerTest.register(tab, server, WorkerTest.WORKER + "?add-script");
    return scenes("worker", tab, server::url);
  }

  private Stream<DynamicTest> scenes(String way, Tab tab, UnaryOperator<String> url) {
    List<Scene> all = Scene.all();
    return IntStream.iterate(0, at -> at < all.size(), at -> at + STEP)
        .mapToObj(all::get)
        .map(scene -> dynamicTest(scene.toString(), () -> play(scene, way, tab, url)));
  }

  private void play(Scene scene, String way, Tab tab, UnaryOperator<String> url)
      throws IOException {
    List<String> barred = List.of(way, way + "-" + Project.BROWSER);
    assumeFalse(
        Files.readAllLines(Scene.FOLDER.resolve("not-possible.txt")).stream()
            .map(line -> line.split(" ", 3))
            .anyMatch(words -> barred.contains(words[0]) && words[1].equals(scene.toString())));
    try {
      Notes notes = scene.serveOn(server, (file, body) -> body);
      tab.navigate(url.apply(scene.entrance()));
      assertEquals(scene.notes(), notes.await(scene.notes().size()), way + " " + scene);
    } finally {
      scene.files().keySet().forEach(file -> server.forget("/" + file));
    }
  }
}
