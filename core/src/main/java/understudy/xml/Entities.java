package understudy.xml;

import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;
import understudy.xdm.Limits;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Expands entity references, within the limit on what they may add to a document. */
final class Entities {
  /** Entities that add nothing still take time. */
  private static final int COST_OF_A_REFERENCE = 16;

  private static final int DEEPEST_NESTING = 64;

  private final Dtd dtd;
  private final ExternalEntities external;
  private final Syntax syntax;
  private final int limit;
  private final Set<String> filesRead = new HashSet<>();
  private int expanded;

  Entities(Dtd dtd, ExternalEntities external, Limits limits, Syntax syntax) {
    this.syntax = syntax;
    this.dtd = dtd;
    this.external = external;
    this.limit = limits.maxEntityExpansion();
  }

  /** The input of an entity that is referred to in another; null if its file is not to be read. */
  @Nullable Input open(Dtd.Entity entity, Input from, boolean isDtd) {
    int depth = 0;
    for (Input input = from; input != null; input = input.outer) {
      if (input.entity == entity || ++depth > DEEPEST_NESTING) {
        throw from.error(
            "the entity "
                + XdmError.quote(entity.name())
                + " refers to itself, or is nested too deeply");
      }
    }
    ExternalId id = entity.id();
    if (id == null) {
      String text = Objects.requireNonNull(entity.text());
      count(text.length(), from);
      return Input.ofReplacement(text, from, entity);
    }
    try {
      String uri = external.locate(id);
      String text = external.read(uri, isDtd);
      if (text == null) {
        dtd.isIncomplete = true;
        return null;
      }
      // A file counts as input the first time, and as expansion after that.
      count(filesRead.add(uri) ? 0 : text.length(), from);
      return Input.ofFile(text, uri, from, entity).afterDeclaration(syntax, false);
    } catch (XdmError error) {
      throw error.at(from.location());
    }
  }

  /** Counts text that the DTD adds, by an entity or by an attribute's default. */
  void count(int characters, Input at) {
    int cost = COST_OF_A_REFERENCE + characters;
    if (cost > limit - expanded) {
      throw Limits.exceeded("the DTD adds too much text", "maxEntityExpansion", limit)
          .at(at.location());
    }
    expanded += cost;
  }

  /**
   * Reads what follows {@code &}. Gives any characters that it stands for to {@code text}; returns
   * the entity if it stands for one that has to be parsed.
   */
  Dtd.@Nullable Entity reference(Input in, Consumer<String> text) {
    if (in.accept("#")) {
      text.accept(TextBuffer.create().appendCodePoint(in.characterReference()).text());
      return null;
    }
    String name = in.referenceName();
    String characters = predefined(name);
    if (characters != null) {
      text.accept(characters);
      return null;
    }
    syntax.checkReference(name, dtd, in);
    Dtd.Entity entity = dtd.generalEntities.get(name);
    if (entity == null) {
      text.accept(undeclared(name, in));
    }
    return entity;
  }

  private static @Nullable String predefined(String name) {
    return switch (name) {
      case "lt" -> "<";
      case "gt" -> ">";
      case "amp" -> "&";
      case "quot" -> "\"";
      case "apos" -> "'";
      default -> null;
    };
  }

  private String undeclared(String name, Input in) {
    int html = HtmlEntities.codePoint(name);
    if (html >= 0 && (dtd.isIncomplete || dtd.isWellKnown)) {
      return String.valueOf((char) html);
    }
    XdmError error =
        in.error(
            "the entity &"
                + name
                + "; is not declared"
                + (html < 0 ? "" : "; write &#" + html + "; instead"));
    if (!dtd.hasExternalParts) {
      throw error;
    }
    leaveOut(error);
    return "";
  }

  void leaveOut(XdmError warning) {
    external.skipped(warning);
  }

  /** Reads a quoted attribute value, and normalizes it as CDATA (XML §3.3.3). */
  String attributeValue(Input in) {
    char quote = in.openQuote();
    int start = in.at;
    int end = start;
    for (String text = in.text; end < text.length(); end++) {
      char c = text.charAt(end);
      if (c == quote || c < ' ' || c == '&' || c == '<' || c >= 0xD800) {
        break;
      }
    }
    in.at = end;
    if (in.peek() == quote) {
      in.at++;
      return in.text.substring(start, end);
    }
    TextBuffer value = TextBuffer.create().append(in.text, start, end);
    appendValue(in, quote, value);
    in.expect(quote);
    return value.text();
  }

  private void appendValue(Input in, int quote, TextBuffer value) {
    while (!in.atEnd() && in.peek() != quote) {
      int start = in.at;
      char c = in.peek();
      if (c == '<') {
        throw in.error("an attribute value cannot hold '<'; write &lt; or add the closing quote");
      }
      in.passChar();
      if (c != '&') {
        value.append(XmlChars.isSpace(c) ? " " : in.text.substring(start, in.at));
        continue;
      }
      Dtd.Entity entity = reference(in, value::append);
      if (entity != null) {
        if (entity.text() == null) {
          throw in.error(
              "an attribute value cannot refer to the external entity "
                  + XdmError.quote(entity.name()));
        }
        appendValue(Objects.requireNonNull(open(entity, in, false)), -1, value);
      }
    }
  }
}
