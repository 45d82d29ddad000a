package understudy.xslt.compile;

import understudy.xdm.QName;

/** How a dialect reads the elements of a stylesheet, before anything is compiled. */
public interface ReadingRules {
  /** Whether text on both sides of a comment is one piece when white space is stripped. */
  boolean joinsTextAcrossComments();

  /** Sees each element before its children are read. Returns false to leave it out. */
  boolean admit(StyleElement element);

  /**
   * Whether a declaration's content is sure to have no static error, and to mean nothing to the
   * other declarations, so that it need not be read until it runs.
   */
  default boolean canWait(StyleElement declaration) {
    return false;
  }

  /** Sees each element after its children are read, and throws if it is not allowed. */
  void check(StyleElement element);

  /** Runs when the declarations are known by name, before anything is defined. */
  default void declared(Compiler compiler) {}

  boolean isYes(String flag);

  /** Expands the name of a variable, template, mode, key or the like. */
  QName name(StyleElement element, String written);
}
