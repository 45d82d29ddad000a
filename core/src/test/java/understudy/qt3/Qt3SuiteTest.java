package understudy.qt3;

import org.junit.jupiter.api.Test;
import understudy.serialize.OutputProperties;
import understudy.suite.SuiteRun;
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
    SuiteRun run = new SuiteRun(name);
    for (Qt3Case each : Qt3Case.all()) {
      if (each.appliesTo(language)) {
        run.run(
            each.name(),
            () -> outcome(each.text(), new CaseContext(each), language).failure(each.assertion()));
      } else {
        run.doesNotApply(each.name());
      }
    }
    run.conclude();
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
