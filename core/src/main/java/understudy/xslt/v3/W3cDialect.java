package understudy.xslt.v3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.Conversions;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.Fail;
import understudy.expr.Literal;
import understudy.expr.StaticContext;
import understudy.xdm.BaseUri;
import understudy.xdm.Namespaces;
import understudy.xdm.Numeric;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Collations;
import understudy.xdm.tree.ContentRules;
import understudy.xpath.Grammar;
import understudy.xpath.v3.Lexer;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.Compiler;
import understudy.xslt.compile.Components;
import understudy.xslt.compile.Dialect;
import understudy.xslt.compile.LiteralElements;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.instruction.Text;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Global;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;
import understudy.xslt.v3.check.AttributeChecks;
import understudy.xslt.v3.check.ElementRules;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.check.Validator;
import understudy.xslt.v3.context.Originals;
import understudy.xslt.v3.context.Patterns3;
import understudy.xslt.v3.context.SimpleContent;
import understudy.xslt.v3.context.SortKey3;
import understudy.xslt.v3.context.StaticPhase;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.context.XsltStaticContext;
import understudy.xslt.v3.declaration.Modes;
import understudy.xslt.v3.instruction.ConditionalContent;
import understudy.xslt.v3.instruction.Construction;
import understudy.xslt.v3.packages.Manifest;

/** XSLT 3.0 as the W3C defines it: a basic processor, without schemas or streaming. */
final class W3cDialect implements Dialect {
  private static final Conversions CONVERSIONS =
      new Conversions() {
        @Override
        public String numberToString(Numeric number) {
          return number.stringValue();
        }
      };

  private final Validator validator = new Validator();
  private final ResultNamespaces namespaces = new ResultNamespaces();

  private @Nullable StaticPhase staticPhase;

  private StaticPhase phase(StyleElement element) {
    if (staticPhase == null) {
      staticPhase = StaticPhase.of(element.compiler());
    }
    return staticPhase;
  }

  @Override
  public Grammar grammar() {
    return XsltStaticContext.GRAMMAR;
  }

  @Override
  public Conversions conversions() {
    return CONVERSIONS;
  }

  @Override
  public ContentRules contentRules() {
    return ContentRules.XSLT;
  }

  @Override
  public boolean joinsTextAcrossComments() {
    return true;
  }

  @Override
  public boolean admit(StyleElement element) {
    boolean isOfLaterVersion =
        validator.meet(element)
            && element.declaration() == element
            && AttributeChecks.isForwardsCompatible(element);
    boolean isAdmitted = !isOfLaterVersion && phase(element).admit(element);
    if (!isAdmitted && element.parent() == null) {
      // On the outermost element, use-when takes away only the content.
      validator.check(element);
    }
    return isAdmitted;
  }

  @Override
  public void check(StyleElement element) {
    validator.check(element);
    if (element.attribute("default-collation") != null) {
      defaultCollation(element);
    }
    phase(element).note(element);
  }

  @Override
  public void declared(Compiler compiler) {
    StaticPhase.of(compiler).end();
    Manifest.of(compiler).link(compiler, W3cDialect::new);
    if (compiler.root().attribute("default-mode") != null) {
      Modes.resolve(compiler.root(), "#default");
    }
    compiler.afterDefinitions(() -> Modes.completeUndeclared(compiler));
  }

  @Override
  public boolean isYes(String flag) {
    return flag.equals("yes") || flag.equals("true") || flag.equals("1");
  }

  @Override
  public QName name(StyleElement element, String written) {
    return element.expandOrFail(
        written, "", XmlChars.isQName(Whitespace.trim(written)) ? "XTSE0280" : "XTSE0020");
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
    StaticPhase phase = phase(element);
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
    boolean isAllowed = phase(element).isOver() || StaticPhase.allows(name);
    return isAllowed ? element.compiler().function(name, arity) : null;
  }

  @Override
  public Expr unresolved(StyleElement element, XdmError error) {
    boolean isExtensionCall =
        error.hasCode("XPST0017")
            && error.description().startsWith("there is no function ")
            && error.description().contains(":");
    if (!isExtensionCall || !element.isBackwardsCompatible()) {
      throw error;
    }
    return new Fail(new XdmError("XTDE1425", error.description()).at(error.location()));
  }

  @Override
  public AttributeSet attributeSet(StyleElement element, String written) {
    QName name = element.expandOrFail(written, "", "XTSE0710");
    Map<QName, AttributeSet> sets = element.compiler().components().attributeSets;
    AttributeSet set =
        name.equals(Originals.NAME) ? Originals.find(element, AttributeSet.class) : sets.get(name);
    if (set == null) {
      throw element.error(
          "XTSE0710",
          "there is no attribute set named " + name + Hints.didYouMean(name, sets.keySet()));
    }
    return set;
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

  @Override
  public Expr value(StyleElement binding, BlockBuilder block) {
    return Values.ofBinding(binding, block);
  }

  @Override
  public Expr simpleContent(StyleElement element, BlockBuilder block) {
    return Values.simpleContent(element, block);
  }

  @Override
  public boolean repairsContent() {
    return true;
  }

  @Override
  public String inventedPrefix() {
    return "ns0";
  }

  @Override
  public void addChildren(StyleElement parent, BlockBuilder block) {
    List<StyleNode> content = parent.content();
    List<StyleNode> children = new ArrayList<>(content.size());
    boolean isConditional = false;
    for (int i = 0; i < content.size(); i++) {
      StyleNode child = content.get(i);
      String local = child instanceof StyleElement part && part.isXslt() ? part.name().local() : "";
      switch (local) {
        case "param", "sort", "context-item", "on-completion", "catch", "fallback" -> {
          // The parent compiles these, which are no part of its sequence constructor.
        }
        default -> children.add(child);
      }
      isConditional |= local.equals("on-empty") || local.equals("on-non-empty");
    }
    if (isConditional) {
      ConditionalContent.add(parent, children, block);
      return;
    }
    for (int i = 0; i < children.size(); i++) {
      block.addChild(parent, children.get(i));
    }
  }

  @Override
  public void literalText(StyleElement parent, String text, BlockBuilder block) {
    block.add(parent, new Text(Construction.text(parent, text, block), false));
  }

  @Override
  public Namespaces literalNamespaces(StyleElement element) {
    return namespaces.of(element);
  }

  @Override
  public QName alias(QName written, Namespaces alias) {
    return new QName(alias.prefix(), alias.uri(), written.local());
  }

  @Override
  public void afterStartTag(StyleElement element, BlockBuilder block) {
    if (!element.flag("inherit-namespaces", true)) {
      block.add(
          element,
          (context, out) -> {
            out.withholdNamespaces();
            return null;
          });
    }
  }

  @Override
  public void unknownInstruction(StyleElement element, BlockBuilder block) {
    boolean mayBeUnknown = !element.isXslt() || AttributeChecks.isForwardsCompatible(element);
    if (mayBeUnknown && LiteralElements.addFallbacks(element, block)) {
      return;
    }
    String message = "there is no instruction " + element.name().lexical();
    if (element.isXslt()) {
      throw element.error(
          "XTSE0010",
          message + Hints.didYouMean(element.name().local(), ElementRules.shared().names()));
    }
    block.add(element, Evaluate.failing(element.error("XTDE1450", message)));
  }

  @Override
  public ResultDocument run(Compiler compiler, Transformation transformation) {
    return new Launch(compiler, transformation).run();
  }
}
