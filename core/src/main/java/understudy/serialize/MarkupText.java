package understudy.serialize;

import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.host.TextHost;
import understudy.host.TextPattern;
import understudy.xdm.QName;

/** Writes markup as text. */
public class MarkupText implements Markup {
  private static final TextPattern SPECIAL_IN_TEXT = TextHost.HOST.pattern("[&<>\r]");
  private static final TextPattern SPECIAL_IN_VALUE = TextHost.HOST.pattern("[&<>\r\"\n\t]");

  protected final TextBuffer out = TextBuffer.create();

  public final String text() {
    return out.text();
  }

  /** What stands for a character of text, or of an attribute value; null for itself. */
  protected @Nullable String escape(char c, boolean inAttribute) {
    return switch (c) {
      case '&' -> "&amp;";
      case '<' -> "&lt;";
      case '>' -> "&gt;";
      case '\r' -> "&#13;";
      case '"' -> inAttribute ? "&quot;" : null;
      case '\n' -> inAttribute ? "&#10;" : null;
      case '\t' -> inAttribute ? "&#9;" : null;
      default -> null;
    };
  }

  protected final String escapedValue(String value) {
    return SPECIAL_IN_VALUE.isFoundIn(value) ? escaped(value, true) : value;
  }

  private String escaped(String text, boolean inAttribute) {
    TextBuffer escaped = TextBuffer.create();
    int copied = 0;
    for (int i = 0, length = text.length(); i < length; i++) {
      char c = text.charAt(i);
      boolean isPlain = c > '>' || (c >= ' ' && c < '<' && c != '"' && c != '&');
      String replacement = isPlain ? null : escape(c, inAttribute);
      if (replacement != null) {
        escaped.append(text, copied, i).append(replacement);
        copied = i + 1;
      }
    }
    return escaped.append(text.substring(copied)).text();
  }

  @Override
  public void doctype(String name, @Nullable String publicId, @Nullable String systemId) {
    out.append("<!DOCTYPE " + name);
    if (publicId != null || systemId != null) {
      out.append(publicId != null ? " PUBLIC" : " SYSTEM");
      identifier(publicId);
      identifier(systemId);
    }
    out.append(">");
  }

  private void identifier(@Nullable String id) {
    if (id != null) {
      String quote = id.indexOf('"') < 0 ? "\"" : "'";
      out.append(" " + quote + id + quote);
    }
  }

  @Override
  public void startTag(QName name) {
    out.append("<" + name.lexical());
  }

  @Override
  public void namespace(String prefix, String uri) {
    attribute(prefix.isEmpty() ? "xmlns" : "xmlns:" + prefix, uri);
  }

  @Override
  public void attribute(QName name, String value) {
    attribute(name.lexical(), value);
  }

  private void attribute(String name, String value) {
    out.append(" " + name + "=\"" + escapedValue(value) + "\"");
  }

  @Override
  public void endEmpty(boolean withSpace) {
    out.append(withSpace ? " />" : "/>");
  }

  @Override
  public void startContent() {
    out.append(">");
  }

  @Override
  public void endTag(QName name) {
    out.append("</" + name.lexical() + ">");
  }

  @Override
  public final void text(String text) {
    out.append(SPECIAL_IN_TEXT.isFoundIn(text) ? escaped(text, false) : text);
  }

  @Override
  public final void rawText(String text) {
    out.append(text);
  }

  @Override
  public void cdata(String text) {
    out.append("<![CDATA[" + text + "]]>");
  }

  @Override
  public void comment(String text) {
    out.append("<!--" + text + "-->");
  }

  @Override
  public void processingInstruction(String target, String data) {
    out.append("<?" + target + (data.isEmpty() ? "" : " ") + data + instructionEnd());
  }

  protected String instructionEnd() {
    return "?>";
  }
}
