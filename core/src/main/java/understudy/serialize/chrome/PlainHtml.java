package understudy.serialize.chrome;

import understudy.host.TextHost;
import understudy.host.TextPattern;
import understudy.xdm.NodeKind;
import understudy.xdm.Whitespace;
import understudy.xdm.tree.Tree;

/**
 * Tells whether a browser would parse a result, as the content of a body, into much the same tree:
 * it would only drop the wrappers, add {@code tbody}, and move elements that are astray in a table.
 * Such a result can be built without being written.
 */
final class PlainHtml {
  /** Parsers stop nesting at 512 levels, and each table here may get one more. */
  private static final int DEEPEST = 250;

  private static final TextPattern CHANGED_BY_PARSING = TextHost.HOST.pattern("[\r\0]");

  private PlainHtml() {}

  static boolean isPlain(Tree tree) {
    return holdsPlain(tree, 0, HtmlRole.WRAPPER, 0, 0);
  }

  private static boolean holdsPlain(
      Tree tree, int parent, HtmlRole role, int ancestors, int depth) {
    boolean holdsParts = role.holdsParts();
    for (int row = parent + 1, end = tree.end(parent); row < end; row = tree.end(row)) {
      NodeKind kind = tree.kind(row);
      if (kind != NodeKind.ELEMENT) {
        String text = tree.text(row);
        boolean fits =
            kind == NodeKind.ATTRIBUTE
                ? HtmlName.of(tree.requireName(row)).isPlainAttribute
                : kind == NodeKind.TEXT
                    && tree.variant(row) == 0
                    && (!holdsParts || Whitespace.isBlank(text));
        if (!fits || CHANGED_BY_PARSING.isFoundIn(text)) {
          return false;
        }
        continue;
      }
      HtmlRole inner = HtmlName.of(tree.requireName(row)).role;
      boolean declares =
          inner != HtmlRole.WRAPPER && tree.namespaces(row) != tree.namespaces(parent);
      if (inner == null || declares || depth == DEEPEST) {
        return false;
      }
      int level = inner.tableLevel();
      boolean isPart = level > HtmlRole.TABLE;
      int around = holdsParts && !isPart ? ancestors | HtmlRole.MOVED : ancestors;
      boolean isInPlace =
          level == role.tableLevel() + 1
              || (level == HtmlRole.ROW && role.tableLevel() == HtmlRole.TABLE);
      if ((isPart && !isInPlace)
          || (around & (inner.barredBy() | HtmlRole.TITLE)) != 0
          || !holdsPlain(
              tree, row, inner, (around & ~inner.shields()) | inner.opens(), depth + 1)) {
        return false;
      }
    }
    return true;
  }
}
