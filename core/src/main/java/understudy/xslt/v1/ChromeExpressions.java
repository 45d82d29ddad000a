package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.FunctionCall;
import understudy.expr.Operands;
import understudy.expr.Rewritten;
import understudy.expr.StaticContext;
import understudy.expr.path.Filter;
import understudy.expr.path.Root;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xpath.Grammar;
import understudy.xpath.v1.XPath1Parser;
import understudy.xslt.compile.ExpressionRules;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.pattern.Patterns;
import understudy.xslt.pattern.SelectionPattern;

/** XPath 1.0 and its patterns in Chrome, where an unknown name fails only if it is evaluated. */
final class ChromeExpressions implements ExpressionRules {
  private final @Nullable Comparator<String> defaultOrder;

  ChromeExpressions(@Nullable Comparator<String> defaultOrder) {
    this.defaultOrder = defaultOrder;
  }

  @Override
  public Grammar grammar() {
    return XPath1Parser.GRAMMAR;
  }

  @Override
  public Expr unresolved(StyleElement element, XdmError error) {
    return new Fail(error);
  }

  @Override
  public Grammar.Parsed enclosed(
      String text, int offset, StaticContext context, boolean firstOnly) {
    return grammar().parseFrom(text, offset, context);
  }

  @Override
  public boolean cutsAtStrayBracket(StyleElement element) {
    return !element.isXslt() && element.declaration().isXslt();
  }

  @Override
  public List<Pattern> pattern(StyleElement element, String text) {
    List<Pattern> patterns = new ArrayList<>();
    Expr union;
    try {
      boolean endsInBar = text.endsWith("|");
      union = grammar().parse(endsInBar ? text.substring(0, text.length() - 1) : text, element);
    } catch (XdmError error) {
      // A bar at the end is let pass. With any other empty alternative, nothing matches.
      if (("|" + Whitespace.collapse(text).replace(" ", "") + "|").contains("||")) {
        return patterns;
      }
      // What cannot continue a call of id() or key() is ignored.
      union = grammar().parseFrom(text, 0, element).expr();
      if (!(union instanceof FunctionCall) || text.contains("|")) {
        throw error;
      }
    }
    for (Expr alternative : Patterns.alternatives(union)) {
      patterns.add(
          alternative instanceof Root
              ? Patterns.document(0.5)
              : Patterns.of(alternative, start -> idOrKey(element, text, start)));
    }
    return patterns;
  }

  private static Pattern idOrKey(StyleElement element, String text, Expr start) {
    Expr base = start;
    while (base instanceof Filter filter) {
      base = Rewritten.asWritten(filter.base());
    }
    if (base instanceof Fail fail) {
      throw fail.error();
    }
    String function = base instanceof FunctionCall call ? call.definition().signature().name() : "";
    if (!function.equals("fn:id") && !function.equals("fn:key")) {
      throw element.error("XTSE0340", XdmError.quote(text) + " is not a pattern");
    }
    return new SelectionPattern(null, start);
  }

  @Override
  public Expr population(StyleElement element, Expr select) {
    return select.shape().isNodes()
        ? select
        : context -> Operands.nodes(select.evaluate(context), "XTTE0520");
  }

  @Override
  public Sorted.SortKey sortKey(StyleElement sort) {
    return ChromeSortKey.of(sort, defaultOrder);
  }
}
