package understudy.processor;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;
import understudy.harness.Tab;
import understudy.suite.SuiteRun;
import understudy.suite.Xslt1Cases;

/** The shipped polyfill against the DOM that Chromium's own XSLT made of each XSLT 1.0 case. */
class ChromeParityTest extends DigestCase {
  @Test
  void makesTheDomThatChromeMade() throws IOException {
    Map<String, Digests> recorded = new HashMap<>();
    for (String line : Files.readAllLines(RECORDED)) {
      String[] fields = line.split(" ", -1);
      recorded.put(fields[0], new Digests(fields[1], fields[2]));
    }
    SuiteRun run = new SuiteRun("chrome-parity");
    Map<String, String> cases = new TreeMap<>();
    var unrecorded = new TreeSet<String>();
    Xslt1Cases.all()
        .forEach(
            (name, path) -> {
              Digests chrome = recorded.get(name);
              if (chrome == null) unrecorded.add(name);
              else if (chrome.document().equals(NONE)) run.doesNotApply(name);
              else if (run.selects(name)) cases.put(name, path);
            });
    if (!unrecorded.isEmpty()) {
      System.out.printf(
          "chrome-parity: %d cases have no digest: %s%n", unrecorded.size(), unrecorded);
    }
    Tab tab = load(newTab(), "<script src='" + POLYFILL + "'></script>");
    for (List<String> names : batches(cases.keySet())) {
      digests(tab, names, cases)
          .forEach((name, ours) -> run.record(name, difference(recorded.get(name), ours)));
    }
    run.conclude();
  }

  private static String difference(Digests chrome, Digests ours) {
    if (!ours.document().equals(chrome.document())) {
      return ours.document().equals(NONE) ? "no document" : "another document";
    }
    // Chrome made no fragment of some results, such as XML with a doctype.
    boolean agrees = chrome.fragment().equals(NONE) || ours.fragment().equals(chrome.fragment());
    return agrees ? null : "another fragment";
  }
}
