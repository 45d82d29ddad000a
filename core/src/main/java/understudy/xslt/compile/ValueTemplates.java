package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.StaticContext;
import understudy.host.TextBuffer;
import understudy.xdm.XdmError;
import understudy.xpath.Cursor;
import understudy.xpath.Grammar;
import understudy.xslt.instruction.Concatenation;

/** Parses text with expressions in curly brackets. */
public final class ValueTemplates {
  private ValueTemplates() {}

  /** The dialect may put off an error until the template is evaluated. */
  public static Expr parse(String text, StyleElement element) {
    try {
      return parse(text, element, element, element.isBackwardsCompatible());
    } catch (XdmError error) {
      // libxslt looks ahead only at the literal elements of a full stylesheet, and not closely.
      boolean isLookedAt = !element.isXslt() && element.declaration().isXslt();
      if (isLookedAt && !error.hasCode("XTSE0370") && !text.contains("{}")) {
        throw error;
      }
      Expr failure = element.unresolved(error);
      return element.isXslt() && !text.contains("{") ? Literal.of(text) : failure;
    }
  }

  /** With {@code firstOnly}, an expression gives only its first item, as in XSLT 1.0. */
  public static Expr parse(
      String text, StyleElement element, StaticContext context, boolean firstOnly) {
    if (!text.contains("{") && !text.contains("}")) {
      return Literal.of(text);
    }
    List<Expr> parts = new ArrayList<>();
    TextBuffer fixed = TextBuffer.create();
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c != '{' && c != '}') {
        continue;
      }
      fixed.append(text, copied, i);
      if (i + 1 < text.length() && text.charAt(i + 1) == c) {
        copied = ++i;
        continue;
      }
      if (c == '}') {
        if (!parts.isEmpty() && element.dialect().expressions().cutsAtStrayBracket(element)) {
          return Concatenation.of(parts);
        }
        throw unmatched("XTSE0370", text, i, element);
      }
      if (fixed.length() > 0) {
        parts.add(Literal.of(fixed.text()));
        fixed = TextBuffer.create();
      }
      if (text.indexOf('}', i) < 0) {
        throw unmatched("XTSE0350", text, i, element);
      }
      Grammar.Parsed parsed =
          element.dialect().expressions().enclosed(text, i + 1, context, firstOnly);
      if (parsed.end() == text.length()) {
        throw unmatched("XTSE0350", text, i, element);
      }
      new Cursor(text, parsed.end(), context).expect("}");
      parts.add(parsed.expr());
      i = parsed.end();
      copied = i + 1;
    }
    if (fixed.append(text, copied, text.length()).length() > 0) {
      parts.add(Literal.of(fixed.text()));
    }
    return Concatenation.of(parts);
  }

  private static XdmError unmatched(String code, String text, int at, StyleElement element) {
    String message = "this bracket has no partner; write it twice to get the character itself";
    return new XdmError(code, message).at(element.location().within(text, at));
  }
}
