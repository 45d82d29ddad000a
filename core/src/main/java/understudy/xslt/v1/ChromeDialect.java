package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.FunctionCall;
import understudy.expr.Literal;
import understudy.expr.Operands;
import understudy.expr.StaticContext;
import understudy.expr.path.Filter;
import understudy.expr.path.Root;
import understudy.serialize.OutputProperties;
import understudy.xdm.Item;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;
import understudy.xpath.Grammar;
import understudy.xpath.v1.XPath1Parser;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.Dialect;
import understudy.xslt.compile.LiteralElements;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.instruction.Text;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.pattern.Patterns;
import understudy.xslt.pattern.SelectionPattern;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Block;
import understudy.xslt.run.Global;
import understudy.xslt.run.Invocation;
import understudy.xslt.run.Mode;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Routine;
import understudy.xslt.run.Transformation;
import understudy.xslt.run.Work;
import understudy.xslt.syntax.NodeSyntax;

/** XSLT 1.0 as Chrome ran it, habits included, because pages were tuned to them. */
final class ChromeDialect implements Dialect {
  private static final ContentRules CONTENT_RULES =
      new ContentRules() {
        @Override
        public void misplaced(String what, boolean insideElement) {
          if (insideElement) {
            ContentRules.XSLT.misplaced(what, true);
          }
        }

        @Override
        public void namespaceConflict(String prefix, boolean elementIsInNoNamespace) {}
      };

  private final ChromeNamespaces namespaces = new ChromeNamespaces();
  private final @Nullable Comparator<String> defaultOrder;

  ChromeDialect(@Nullable Comparator<String> defaultOrder) {
    this.defaultOrder = defaultOrder;
  }

  @Override
  public Grammar grammar() {
    return XPath1Parser.GRAMMAR;
  }

  @Override
  public Conversions conversions() {
    return ChromeConversions.INSTANCE;
  }

  @Override
  public ContentRules contentRules() {
    return CONTENT_RULES;
  }

  @Override
  public boolean joinsTextAcrossComments() {
    return false;
  }

  @Override
  public boolean admit(StyleElement element) {
    namespaces.note(element);
    return true;
  }

  @Override
  public void check(StyleElement element) {
    ChromeChecks.check(element);
  }

  @Override
  public boolean isYes(String flag) {
    return flag.equals("yes");
  }

  /** Only the prefix is checked, so that {@code mode="#all"} is just an unusual name. */
  @Override
  public QName name(StyleElement element, String written) {
    return written.indexOf(':') < 0
        ? QName.of(written)
        : element.expandOrFail(written, "", "XTSE0280");
  }

  @Override
  public Expr unresolved(StyleElement element, XdmError error) {
    return new Fail(error);
  }

  @Override
  public @Nullable AttributeSet attributeSet(StyleElement element, String written) {
    return element.compiler().components().attributeSets.get(name(element, written));
  }

  @Override
  public Grammar.Parsed enclosed(
      String text, int offset, StaticContext context, boolean firstOnly) {
    return grammar().parseFrom(text, offset, context);
  }

  @Override
  public List<Pattern> pattern(StyleElement element, String text) {
    List<Pattern> patterns = new ArrayList<>();
    for (Expr alternative : Patterns.alternatives(grammar().parse(text, element))) {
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
      base = filter.base();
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

  @Override
  public Expr value(StyleElement binding, BlockBuilder block) {
    Expr select = binding.optionalExpression("select");
    if (select != null) {
      return select;
    }
    return binding.content().isEmpty()
        ? Literal.of("")
        : block.captureDocument(binding, binding.body());
  }

  @Override
  public Expr simpleContent(StyleElement element, BlockBuilder block) {
    Block body = element.body();
    Expr text = NodeSyntax.plainText(body);
    return text != null ? text : block.captureDocument(element, body);
  }

  @Override
  public boolean repairsContent() {
    return false;
  }

  @Override
  public String inventedPrefix() {
    return "ns_1";
  }

  @Override
  public void literalText(StyleElement parent, String text, BlockBuilder block) {
    block.add(parent, new Text(Literal.of(text), false));
  }

  @Override
  public Namespaces literalNamespaces(StyleElement element) {
    return namespaces.ofLiteral(element);
  }

  @Override
  public QName alias(QName written, Namespaces alias) {
    boolean keepsPrefix = !alias.uri().isEmpty() && !written.uri().isEmpty();
    return new QName(keepsPrefix ? written.prefix() : alias.prefix(), alias.uri(), written.local());
  }

  @Override
  public void unknownInstruction(StyleElement element, BlockBuilder block) {
    if (!LiteralElements.addFallbacks(element, block) && !element.isXslt()) {
      String message = "the extension element " + element.name().lexical() + " is not available";
      block.add(element, Evaluate.failing(element.error("XTDE1450", message)));
    }
  }

  @Override
  public ResultDocument run(Compiler compiler, Transformation transformation) {
    Invocation invocation = transformation.invocation();
    Components components = compiler.components();
    Context top = transformation.top();
    if (invocation.source instanceof Node source) {
      top.focusCurrent(transformation.adopt(source), 1, 1);
    }
    // A global variable that fails fails the transform, even if nothing uses it.
    for (Global global : compiler.allGlobals()) {
      global.evaluate(top);
    }
    TreeBuilder out = transformation.newDocument(TreeInfo.UNKNOWN);
    Work.complete(start(invocation, components, top, out));
    OutputProperties output =
        invocation.output.isEmpty()
            ? components.output
            : components.output.overriddenBy(invocation.output);
    return new ResultDocument(invocation.baseOutputUri, out.finish(), output);
  }

  private static @Nullable Work start(
      Invocation invocation, Components components, Context top, Receiver out) {
    QName templateName = invocation.initialTemplate;
    if (templateName != null) {
      Components.Declared<Routine> template = components.templates.get(templateName);
      if (template == null) {
        throw new XdmError("XTDE0040", "there is no template named " + templateName);
      }
      return template.value().invoke(top, Activation.TOP, out);
    }
    Item source = top.itemOrNull();
    if (source == null) {
      throw new XdmError("XTDE0044", "there is neither a source nor an initial template");
    }
    QName modeName = invocation.initialMode;
    Mode mode = modeName == null ? components.mode(Mode.UNNAMED) : components.modes.get(modeName);
    if (mode == null) {
      throw new XdmError("XTDE0045", "there is no mode named " + modeName);
    }
    return mode.applyTo(source, top, Activation.TOP, out);
  }
}
