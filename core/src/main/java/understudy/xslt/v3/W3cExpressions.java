package understudy.xslt.v3;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.StaticContext;
import understudy.xdm.BaseUri;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Collations;
import understudy.xpath.Grammar;
import understudy.xpath.v3.Lexer;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.ExpressionRules;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Global;
import understudy.xslt.v3.context.Originals;
import understudy.xslt.v3.context.Patterns3;
import understudy.xslt.v3.context.SimpleContent;
import understudy.xslt.v3.context.SortKey3;
import understudy.xslt.v3.context.StaticPhase;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.context.XsltStaticContext;

/** XPath 3.1 and its patterns in XSLT 3.0. */
final class W3cExpressions implements ExpressionRules {

  @Override
  public Grammar grammar() {
    return XsltStaticContext.GRAMMAR;
  }

  @Override
  public String defaultElementNamespace(StyleElement element) {
    StyleElement holder = element.holderOf("xpath-default-namespace");
    return holder == null ? "" : holder.attribute("xpath-default-namespace", "");
  }

  @Override
  public String defaultCollation(StyleElement element) {
    StyleElement holder = element.holderOf("default-collation");
    if (holder == null) {
      return Collations.CODEPOINT_URI;
    }
    for (String token : Whitespace.tokens(holder.required("default-collation"))) {
      if (Collations.find(token, holder.baseUri()) != null) {
        return BaseUri.resolve(token, holder.baseUri());
      }
    }
    throw holder.error("XTSE0125", "none of the default collations is known");
  }

  @Override
  public @Nullable Expr global(StyleElement element, QName name) {
    StaticPhase phase = StaticPhase.of(element.compiler());
    if (!phase.isOver()) {
      return phase.variable(name);
    }
    if (name.equals(Originals.NAME)) {
      return Originals.find(element, Global.class);
    }
    Components.Declared<Global> global = element.compiler().components().globals.get(name);
    // A global variable is not in scope within its own declaration.
    return global == null || global.element() == element.declaration() ? null : global.value();
  }

  @Override
  public @Nullable Definition function(StyleElement element, QName name, int arity) {
    boolean isAllowed = StaticPhase.of(element.compiler()).isOver() || StaticPhase.allows(name);
    return isAllowed ? element.compiler().function(name, arity) : null;
  }

  @Override
  public Expr unresolved(StyleElement element, XdmError error) {
    throw error;
  }

  @Override
  public Grammar.Parsed enclosed(
      String text, int offset, StaticContext context, boolean firstOnly) {
    Lexer ahead = new Lexer(text, offset, context);
    if (ahead.sees("}")) {
      return new Grammar.Parsed(Literal.of(""), ahead.offset());
    }
    Grammar.Parsed parsed = grammar().parseFrom(text, offset, context);
    return new Grammar.Parsed(
        new SimpleContent(
            firstOnly ? Values.firstAtom(parsed.expr()) : parsed.expr(), Literal.of(" ")),
        parsed.end());
  }

  @Override
  public List<Pattern> pattern(StyleElement element, String text) {
    return Patterns3.parse(element, text);
  }

  @Override
  public Expr population(StyleElement element, Expr select) {
    return select;
  }

  @Override
  public Sorted.SortKey sortKey(StyleElement sort) {
    return new SortKey3(sort);
  }
}
