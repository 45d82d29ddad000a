package understudy.functions.json;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.tree.TreeBuilder;

/**
 * Makes the XML form of JSON (F&amp;O 3.1 §17.4.2).
 *
 * @param escapes whether strings come with their special characters escaped
 */
record JsonToXml(TreeBuilder out, boolean escapes) implements JsonHandler {
  @Override
  public void start(String kind, @Nullable String key) {
    out.startElement(new QName("", Uris.FN, kind), Namespaces.NONE);
    if (key != null) {
      out.attribute(QName.of("key"), key);
      markEscapes("escaped-key", key);
    }
  }

  @Override
  public void end() {
    out.endElement();
  }

  @Override
  public void scalar(String kind, @Nullable String key, String text) {
    start(kind, key);
    markEscapes("escaped", text);
    out.text(kind.equals(NULL) ? "" : text);
    end();
  }

  private void markEscapes(String attribute, String text) {
    if (escapes && text.indexOf('\\') >= 0) {
      out.attribute(QName.of(attribute), "true");
    }
  }

  @Override
  public Sequence finish() {
    return out.finish();
  }
}
