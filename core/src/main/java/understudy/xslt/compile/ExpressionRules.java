package understudy.xslt.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.StaticContext;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xpath.Grammar;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Global;

/** How a dialect compiles expressions and patterns, and what their static context holds. */
public interface ExpressionRules {
  Grammar grammar();

  default String defaultElementNamespace(StyleElement element) {
    return "";
  }

  default String defaultCollation(StyleElement element) {
    return "";
  }

  default @Nullable Expr global(StyleElement element, QName name) {
    Components.Declared<Global> global = element.compiler().components().globals.get(name);
    return global == null ? null : global.value();
  }

  default @Nullable Definition function(StyleElement element, QName name, int arity) {
    return element.compiler().function(name, arity);
  }

  /** Throws the error for an unknown name, or returns what throws it later. */
  Expr unresolved(StyleElement element, XdmError error);

  /** The expression in a value template, as one that gives a string. */
  Grammar.Parsed enclosed(String text, int offset, StaticContext context, boolean firstOnly);

  List<Pattern> pattern(StyleElement element, String text);

  /** The items that a loop is to visit. */
  Expr population(StyleElement element, Expr select);

  Sorted.SortKey sortKey(StyleElement sort);

  /** Whether a stray closing bracket cuts a value template off after its last expression. */
  default boolean cutsAtStrayBracket(StyleElement element) {
    return false;
  }
}
