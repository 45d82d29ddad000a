package understudy.bridge.dom;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.serialize.chrome.HtmlName;
import understudy.serialize.chrome.HtmlRole;
import understudy.serialize.chrome.HtmlSink;

/**
 * Builds the nodes that the HTML parser would make of plain HTML. That takes about half as long as
 * to write the text and have it parsed.
 */
@SuppressWarnings("ReferenceEquality")
final class HtmlBuilder implements HtmlSink {
  /** The fragment, or an element whose end tag is still to come. */
  private static final class Open {
    final DomNode node;
    final HtmlRole role;
    final @Nullable Open outer;

    /** What comes after its last child so far. */
    String text = "";

    boolean hasChildren;

    /** Whether it is a {@code tbody} that the result does not have. */
    boolean isImplied;

    Open(DomNode node, HtmlRole role, @Nullable Open outer) {
      this.node = node;
      this.role = role;
      this.outer = outer;
    }
  }

  private final DomNode document;
  private Open open;

  /** The element that takes attributes; null after a tag that is left out. */
  private @Nullable DomNode element;

  HtmlBuilder(DomNode document) {
    this.document = document;
    this.open = new Open(document.createDocumentFragment(), HtmlRole.WRAPPER, null);
  }

  DomNode finish() {
    addText();
    return open.node;
  }

  @Override
  public void startTag(HtmlName name, boolean isBare) {
    HtmlRole role = Objects.requireNonNull(name.role);
    if (role == HtmlRole.WRAPPER) {
      element = null;
      return;
    }
    int level = role.tableLevel();
    if (level == HtmlRole.SECTION && open.isImplied) {
      close();
    } else if (level == HtmlRole.ROW && open.role.tableLevel() == HtmlRole.TABLE) {
      startTag(HtmlName.TBODY, true);
      open.isImplied = true;
    }
    DomNode made = document.createElement(name.lowerCase);
    if (level == 0 && open.role.holdsParts()) {
      moveBeforeTable(made);
    } else {
      addText();
      open.node.appendChild(made);
      open.hasChildren = true;
    }
    element = made;
    open = name.isVoid ? open : new Open(made, role, open);
  }

  private void moveBeforeTable(DomNode astray) {
    Open table = open;
    while (table.role.tableLevel() != HtmlRole.TABLE) {
      table = Objects.requireNonNull(table.outer);
    }
    Objects.requireNonNull(table.outer).node.insertBefore(astray, table.node);
  }

  @Override
  public void attribute(HtmlName name, @Nullable String value, boolean isUri) {
    if (element != null) {
      element.setAttribute(name.lowerCase, value == null ? "" : value);
    }
  }

  @Override
  public void endTag(HtmlName name) {
    if (name.role != HtmlRole.WRAPPER) {
      if (open.isImplied) {
        close();
      }
      close();
    }
  }

  /** Neither way of adding text makes an object for it. */
  private void close() {
    if (open.hasChildren) {
      addText();
    } else if (!open.text.isEmpty()) {
      open.node.setTextContent(open.text);
    }
    open = Objects.requireNonNull(open.outer);
  }

  private void addText() {
    if (!open.text.isEmpty()) {
      open.node.append(open.text);
      open.text = "";
    }
  }

  @Override
  public void text(String text) {
    open.text += text;
  }

  @Override
  public void lineFeed() {
    open.text += "\n";
  }
}
