package understudy.xslt.v3;

import understudy.xslt.compile.Dialect;

/** XSLT 3.0 as the W3C defines it: a basic processor, without schemas or streaming. */
final class W3cDialect {
  private W3cDialect() {}

  static Dialect create() {
    return new Dialect(new W3cReading(), new W3cExpressions(), new W3cConstructors(), new W3cRun());
  }
}
