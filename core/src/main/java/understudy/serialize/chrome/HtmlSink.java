package understudy.serialize.chrome;

import org.jspecify.annotations.Nullable;

/** Takes the elements and the text of the html method, with the line feeds that it adds. */
public interface HtmlSink {
  /** Unless the tag {@code isBare}, attributes may follow, and then {@link #endStartTag}. */
  void startTag(HtmlName name, boolean isBare);

  /** A boolean attribute has no value. */
  void attribute(HtmlName name, @Nullable String value, boolean isUri);

  default void endStartTag() {}

  /** A void element has none. */
  void endTag(HtmlName name);

  void text(String text);

  /** White space, which needs no escaping. */
  void lineFeed();
}
