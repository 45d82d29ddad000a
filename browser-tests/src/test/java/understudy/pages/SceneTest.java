package understudy.pages;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.harness.Project;
import understudy.harness.Tab;
import understudy.harness.TestServer;

/** Plays each {@link Scene} with the polyfill. With {@code -Drecord}, it records them without. */
class SceneTest extends PageCase {
  private static final String ROOT_START_TAG = "(?s)^((?:.*?\\]>)?.*?<[a-z][^>]*>)";
  private static final boolean IS_RECORDING = System.getProperty("record") != null;
  private static final int LONGEST_SCENE_MS = 2000;

  /** The scenes share a tab, which saves most of their time. Each has an origin of its own. */
  @TestFactory
  Stream<DynamicTest> takesChromesNotes() {
    Tab tab = IS_RECORDING ? newNativeTab() : newTab();
    return Scene.all().stream().map(scene -> dynamicTest(scene.toString(), () -> play(scene, tab)));
  }

  private static void play(Scene scene, Tab tab) throws IOException {
    assumeFalse(
        Files.readAllLines(Scene.FOLDER.resolve("not-possible.txt")).stream()
            .anyMatch(line -> line.startsWith(Project.BROWSER + " " + scene + " ")));
    try (TestServer site = new TestServer()) {
      Notes notes =
          scene.serveOn(site, IS_RECORDING ? (file, body) -> body : SceneTest::withScript);
      tab.navigate(site.url(scene.entrance()));
      if (IS_RECORDING) {
        Scene.pause(LONGEST_SCENE_MS);
        record(scene, notes.await(1));
      } else {
        assertFalse(scene.notes().isEmpty(), scene + " has not been recorded");
        assertEquals(scene.notes(), notes.await(scene.notes().size()), scene.toString());
      }
    }
  }

  /** Adds the script as an owner would: first in an HTML page, and first in an XML page's root. */
  private static String withScript(String file, String body) {
    if (file.equals("index.html")) {
      return body.replace(
          "<!doctype html>", "<!doctype html><script src=" + POLYFILL + "></script>");
    }
    return body.contains("<?xml-stylesheet")
        ? body.replaceFirst(ROOT_START_TAG, "$1" + script(POLYFILL))
        : body;
  }

  private static void record(Scene scene, List<?> notes) throws IOException {
    assertFalse(notes.isEmpty(), scene + " takes no notes");
    Path file = Scene.FOLDER.resolve(scene.kind() + "-native.json");
    JsonObject recorded =
        JsonParser.parseString(Files.exists(file) ? Files.readString(file) : "{}")
            .getAsJsonObject();
    var gson = new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create();
    recorded.add(scene.name(), gson.toJsonTree(notes));
    Files.writeString(file, gson.toJson(recorded));
  }
}
