package understudy.xslt.v3.suite;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import understudy.suite.SuiteRun;

class Xslt30SuiteTest {
  @Test
  void conformance() throws IOException, InterruptedException {
    SuiteRun run = new SuiteRun("xslt30");
    for (XsltCase testCase : XsltCatalog.cases(run)) {
      run.run(testCase.name(), () -> testCase.runOnJvm().judge(testCase));
    }
    run.conclude();
  }
}
