package understudy.xslt.v1;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;
import understudy.xslt.compile.Dialect;

/** XSLT 1.0 as Chrome ran it, habits included, because pages were tuned to them. */
final class ChromeDialect {
  private ChromeDialect() {}

  static Dialect create(@Nullable Comparator<String> defaultOrder) {
    ChromeNamespaces namespaces = new ChromeNamespaces();
    return new Dialect(
        new ChromeReading(namespaces),
        new ChromeExpressions(defaultOrder),
        new ChromeConstructors(namespaces),
        new ChromeRun());
  }
}
