package understudy.serialize.chrome;

import org.jspecify.annotations.Nullable;
import understudy.serialize.MarkupText;

/** The text of the html method. */
final class HtmlMarkup extends MarkupText implements HtmlSink {
  private boolean inUri;

  @Override
  public void startTag(HtmlName name, boolean isBare) {
    out.append(isBare ? name.bareStartTag : name.startTag);
  }

  @Override
  public void attribute(HtmlName name, @Nullable String value, boolean isUri) {
    inUri = isUri;
    out.append(
        value == null
            ? name.bareAttribute
            : name.bareAttribute + "=\"" + escapedValue(value) + "\"");
    inUri = false;
  }

  @Override
  public void endStartTag() {
    out.append(">");
  }

  @Override
  public void endTag(HtmlName name) {
    out.append(name.endTag);
  }

  @Override
  public void lineFeed() {
    out.append("\n");
  }

  @Override
  protected @Nullable String escape(char c, boolean inAttribute) {
    return c < ' ' || (inUri && (c == '<' || c == '>')) ? null : super.escape(c, inAttribute);
  }

  @Override
  protected String instructionEnd() {
    return ">";
  }
}
