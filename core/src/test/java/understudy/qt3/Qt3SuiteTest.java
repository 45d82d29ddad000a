package understudy.qt3;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import understudy.serialize.OutputProperties;
import understudy.suite.SuiteRun;
import understudy.suite.Suites;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xquery.Query;
import understudy.xquery.XQuery;

/** The W3C's QT3 suite, once as XPath 3.1 and once as XQuery 3.1. */
class Qt3SuiteTest {
  @Test
  void xpath() throws Exception {
    run("qt3-xpath", "XP");
  }

  @Test
  void xquery() throws Exception {
    run("qt3-xquery", "XQ");
  }

  private static void run(String name, String language) throws Exception {
    Catalog catalog = Catalog.read(Suites.folder("qt3tests").resolve("catalog.xml"));
    SuiteRun run = new SuiteRun(name);
    for (Catalog entry : catalog.children("test-set")) {
      Catalog set = Catalog.read(entry.fileUri());
      Map<String, Catalog> environments = new HashMap<>();
      catalog
          .children("environment")
          .forEach(shared -> environments.put(shared.get("name"), shared));
      set.children("environment").forEach(shared -> environments.put(shared.get("name"), shared));
      for (Catalog testCase : set.children("test-case")) {
        String caseName = set.get("name") + "/" + testCase.get("name");
        List<Catalog> parts = new ArrayList<>();
        testCase
            .children("environment")
            .forEach(
                own ->
                    parts.addAll(
                        (own.get("ref") == null ? own : environments.get(own.get("ref")))
                            .children()));
        if (Dependencies.areMet(set, testCase, language)
            && parts.stream().allMatch(Qt3SuiteTest::canBeProvided)) {
          run.run(caseName, () -> failure(testCase, new CaseContext(testCase, parts), language));
        } else {
          run.doesNotApply(caseName);
        }
      }
    }
    run.conclude();
  }

  /**
   * The suite's guide excuses a product from validated sources and from collations of its own
   * invention.
   */
  private static boolean canBeProvided(Catalog part) {
    return part.get("validation", "skip").equals("skip")
        && !(part.name().equals("collation") && part.get("uri").contains("/qt-fots-catalog/"));
  }

  private static String failure(Catalog testCase, CaseContext context, String language) {
    return outcome(testCase.child("test").text(), context, language)
        .failure(testCase.child("result").children().get(0));
  }

  private static Assertions outcome(String text, CaseContext context, String language) {
    try {
      if (language.equals("XP")) {
        return new Assertions(context.evaluate(text), null, OutputProperties::new, context);
      }
      Query query = XQuery.compile(text, context, context.modules);
      Sequence value = query.run(context.environment, context.item, context.variables).value();
      return new Assertions(value, null, () -> query.output(context.environment), context);
    } catch (XdmError error) {
      return new Assertions(null, error, null, context);
    }
  }
}
