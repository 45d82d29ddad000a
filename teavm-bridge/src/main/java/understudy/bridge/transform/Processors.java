package understudy.bridge.transform;

import org.jspecify.annotations.Nullable;
import understudy.bridge.processor.Flavor;
import understudy.chrome.Xslt1;
import understudy.exslt.FullExslt;

/** Chooses the processor for a stylesheet. Each is assembled on first use. */
final class Processors {
  private static @Nullable Flavor xslt1;

  private Processors() {}

  static Flavor forStylesheet() {
    if (xslt1 == null) {
      xslt1 = Flavor.xslt1(FullExslt.addTo(Xslt1.engine()));
    }
    return xslt1;
  }
}
