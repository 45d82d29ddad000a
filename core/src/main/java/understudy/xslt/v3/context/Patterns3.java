package understudy.xslt.v3.context;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Context;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.LocalVariable;
import understudy.expr.Rewritten;
import understudy.expr.StaticContext;
import understudy.expr.function.LibraryCall;
import understudy.expr.lazy.LazyVariable;
import understudy.expr.path.Filter;
import understudy.expr.path.Intersection;
import understudy.expr.path.Path;
import understudy.expr.path.Root;
import understudy.expr.path.Slash;
import understudy.expr.path.Step;
import understudy.expr.path.Union;
import understudy.expr.type.InstanceOf;
import understudy.expr.type.Typed;
import understudy.xdm.Item;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.types.NodeType;
import understudy.xpath.Grammar;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.XPath3;
import understudy.xslt.compile.Scope;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.pattern.FilterPattern;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.pattern.Patterns;
import understudy.xslt.pattern.SelectionPattern;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Global;

/** The patterns of XSLT 3.0 (§5.5). An error while matching means that the item does not match. */
public final class Patterns3 {
  private static final List<String> ROOTED =
      Whitespace.tokens("fn:doc fn:id fn:element-with-id fn:key fn:root");
  private static final List<String> BARRED =
      Whitespace.tokens(
          "current-group XTSE1060 current-grouping-key XTSE1070 current-merge-group XTSE3470 current-merge-key XTSE3500");

  private final StaticContext context;
  private final String text;

  /** The local names of the standard functions that the pattern calls. */
  private final List<String> called = new ArrayList<>();

  private Patterns3(StaticContext context, String text) {
    this.context = context;
    this.text = text;
  }

  public static List<Pattern> parse(StyleElement element, String text) {
    // Only xsl:number's patterns can see local variables; the others have a frame of their own.
    boolean hasFrame = element.is("template");
    XsltStaticContext staticContext =
        new XsltStaticContext(element, hasFrame ? Scope.fresh() : element.scope());
    Patterns3 reader = new Patterns3(staticContext, text);
    return reader.alternatives(StylesheetParser.grammar(reader::noteCall), hasFrame);
  }

  /** A pattern that stands outside any stylesheet. */
  public static List<Pattern> standalone(String text, StaticContext context) {
    return new Patterns3(context, text).alternatives(XPath3.GRAMMAR, true);
  }

  private List<Pattern> alternatives(Grammar grammar, boolean hasFrame) {
    Expr expr = expression(grammar);
    int slots = hasFrame ? context.slots().count() : 0;
    boolean isIsolated = called.contains("regex-group") || called.contains("current-output-uri");
    List<Pattern> patterns = new ArrayList<>();
    if (isPredicatePattern(expr) && new Lexer(text, 0, context).sees(".")) {
      Pattern pattern = new PredicatePattern(expr);
      patterns.add(new Guarded(pattern, slots, pattern.priority(), isIsolated));
      return patterns;
    }
    for (Expr alternative : Patterns.alternatives(expr)) {
      refuseOtherForms(alternative, true);
      Pattern pattern = of(alternative);
      patterns.add(new Guarded(pattern, slots, priority(alternative, pattern), isIsolated));
    }
    return patterns;
  }

  private XdmError error(String code, String message) {
    return new XdmError(code, message).at(context.location());
  }

  /** The default priority (§6.5). */
  private static double priority(Expr expr, Pattern pattern) {
    if (expr instanceof Intersection both) {
      return priority(both.left(), of(both.left()));
    }
    // The parser makes a predicate of the inner test of document-node(element(a)).
    NodeType inner =
        expr instanceof Step step
                && step.predicates().length == 1
                && step.predicates()[0].test() instanceof InstanceOf test
                && test.type().itemType() instanceof NodeType type
                && step.test() == type.test()
            ? type.documentElement()
            : null;
    return inner == null ? pattern.priority() : inner.test().priority();
  }

  private static Pattern of(Expr expr) {
    return Patterns.of(expr, Patterns3::ofOtherForm);
  }

  private static Pattern ofOtherForm(Expr expr) {
    if (expr instanceof Slash slash) {
      return new SelectionPattern(of(slash.start()), slash.next());
    }
    Pattern whole = new OrTop(new SelectionPattern(null, expr), expr);
    if (expr instanceof Filter filter && filter.base() instanceof Union) {
      List<Pattern> alternatives = new ArrayList<>();
      Patterns.alternatives(filter.base()).forEach(operand -> alternatives.add(of(operand)));
      return new FilterPattern(alternatives, filter.predicate(), whole);
    }
    return whole;
  }

  private void noteCall(QName function) {
    if (!function.uri().equals(Uris.FN)) {
      return;
    }
    int barred = BARRED.indexOf(function.local());
    if (barred >= 0 && barred % 2 == 0) {
      throw error(BARRED.get(barred + 1), function.local() + "() cannot be used in a pattern");
    }
    called.add(function.local());
  }

  private Expr expression(Grammar grammar) {
    try {
      return grammar.parse(text, context);
    } catch (XdmError error) {
      throw error.hasCode("XPST0003")
          ? new XdmError("XTSE0340", error.description()).at(error.location())
          : error;
    }
  }

  private static boolean isPredicatePattern(Expr expr) {
    return expr instanceof ContextItem
        || (expr instanceof Filter filter && isPredicatePattern(filter.base()));
  }

  private void refuseOtherForms(Expr expr, boolean isStart) {
    if (expr instanceof Rewritten rewritten) {
      refuseOtherForms(rewritten.original(), isStart);
    } else if (expr instanceof Path path) {
      refuseOtherForms(path.start(), isStart);
      refuseOtherForms(path.step(), false);
    } else if (expr instanceof Slash slash) {
      refuseOtherForms(slash.start(), isStart);
      refuseOtherForms(slash.next(), false);
    } else if (expr instanceof Filter filter) {
      refuseOtherForms(filter.base(), isStart);
    } else if (expr instanceof Intersection both) {
      refuseOtherForms(both.left(), true);
      refuseOtherForms(both.right(), true);
    } else if (expr instanceof Union union) {
      for (Expr operand : union.operands()) {
        refuseOtherForms(operand, true);
      }
    } else if (expr instanceof Step step
        ? !Patterns.leadsDown(step)
        : !(isStart && isRooted(expr))) {
      throw error("XTSE0340", XdmError.quote(text) + " is not a pattern");
    }
  }

  private static boolean isRooted(Expr expr) {
    if (expr instanceof LibraryCall call) {
      for (Expr argument : call.arguments()) {
        Expr bare = argument instanceof Typed typed ? typed.operand() : argument;
        if (!(bare instanceof Literal
            || bare instanceof ContextItem
            || isVariable(bare)
            || call.staticContext().isBackwardsCompatible())) {
          return false;
        }
      }
      return ROOTED.contains(call.definition().signature().name());
    }
    return expr instanceof Root || isVariable(expr);
  }

  private static boolean isVariable(Expr expr) {
    return expr instanceof Global || expr instanceof LocalVariable || expr instanceof LazyVariable;
  }

  /** The pattern {@code .}, with any predicates. It can match items that are no nodes. */
  private record PredicatePattern(Expr expr) implements Pattern {
    @Override
    public boolean matches(Item item, Context context) {
      return !expr.evaluate(context.copy().focus(item, 1, 1)).isEmpty();
    }

    @Override
    public NodeTest test() {
      return NodeTest.ANY;
    }

    @Override
    public double priority() {
      return expr instanceof ContextItem ? -1 : 1;
    }
  }

  /**
   * @param isIsolated whether the pattern must not see the captured groups and the output URI
   */
  private record Guarded(Pattern pattern, int slots, double priority, boolean isIsolated)
      implements Pattern {
    @Override
    public boolean matches(Item item, Context outer) {
      Context context =
          isIsolated && outer.extension() instanceof Activation call
              ? outer.with(call.inFunctionCall())
              : outer;
      try {
        return pattern.matches(
            item, slots == 0 ? context : context.frame(slots, context.extension()));
      } catch (XdmError error) {
        if (error.hasCode("XTDE0640") || error.hasCode(XdmError.LIMIT_EXCEEDED)) {
          throw error;
        }
        return false;
      }
    }

    @Override
    public NodeTest test() {
      return pattern.test();
    }
  }
}
