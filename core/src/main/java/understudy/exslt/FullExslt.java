package understudy.exslt;

import understudy.xslt.XsltEngine;
import understudy.xslt.compile.Vocabulary;

/**
 * The rest of the EXSLT that libxslt has. It is kept apart so that the polyfill does not carry it.
 */
public final class FullExslt {
  private FullExslt() {}

  /**
   * Adds it to an XSLT 1.0 engine, which has {@link Exslt}'s subset already, and returns that
   * engine.
   */
  public static XsltEngine addTo(XsltEngine engine) {
    Vocabulary vocabulary = engine.vocabulary();
    vocabulary
        .functions()
        .with(Mathematics::register)
        .with(TextLayout::register)
        .with(Replacements::register)
        .with(UriEscapes::register)
        .with(DateFields::register)
        .with(DateArithmetic::register)
        .with(Dynamic::register);
    UserFunctions.register(vocabulary);
    OutputDocument.register(vocabulary);
    return engine;
  }
}
