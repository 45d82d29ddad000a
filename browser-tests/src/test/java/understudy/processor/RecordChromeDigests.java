package understudy.processor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.microsoft.playwright.PlaywrightException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import understudy.harness.Tab;
import understudy.suite.Xslt1Cases;

/** Writes what {@link ChromeParityTest} expects. It runs only when it is asked for by name. */
class RecordChromeDigests extends DigestCase {
  private static final Digests NO_RESULT = new Digests(NONE, NONE);

  private final List<String> lines = new ArrayList<>();
  private Tab tab;

  @Test
  void record() throws IOException {
    tab = load(newNativeTab(), "");
    assertEquals("function", tab.evaluate("typeof XSLTProcessor"), "this Chromium has no XSLT");
    Map<String, String> cases = Xslt1Cases.all();
    batches(cases.keySet()).forEach(names -> record(names, cases));
    Files.write(RECORDED, lines);
  }

  private void record(List<String> names, Map<String, String> paths) {
    Map<String, Digests> first;
    Map<String, Digests> again;
    try {
      first = digests(tab, names, paths);
      again = digests(tab, names, paths);
    } catch (PlaywrightException crash) {
      if (!crash.getMessage().contains("crashed")) throw crash;
      tab = load(newNativeTab(), "");
      if (names.size() == 1) add(names.get(0), NO_RESULT);
      else names.forEach(name -> record(List.of(name), paths));
      return;
    }
    // A result that differs from run to run is nothing to hold the polyfill to.
    first.forEach(
        (name, digests) -> add(name, digests.equals(again.get(name)) ? digests : NO_RESULT));
  }

  private void add(String name, Digests digests) {
    lines.add(String.join(" ", name, digests.document(), digests.fragment()));
  }
}
