package understudy.serialize.chrome;

import understudy.serialize.Markup;

/**
 * What libxslt makes of {@code <xsl:comment/>}: a node that is indented around like any other, and
 * is written as nothing. Stylesheets use it to keep an element from being written as empty.
 */
public final class EmptyComment {
  /** It marks such a comment, since XML has no such character. */
  public static final String TEXT = "\uFFFF";

  private EmptyComment() {}

  static void writeUnlessEmpty(String comment, Markup out) {
    if (!comment.equals(TEXT)) {
      out.comment(comment);
    }
  }
}
