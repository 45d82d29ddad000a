package understudy.xslt.v3;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import understudy.expr.Expr;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.ConstructorRules;
import understudy.xslt.compile.LiteralElements;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.instruction.Text;
import understudy.xslt.v3.check.AttributeChecks;
import understudy.xslt.v3.check.ElementRules;
import understudy.xslt.v3.check.Hints;
import understudy.xslt.v3.context.Originals;
import understudy.xslt.v3.context.Values;
import understudy.xslt.v3.instruction.ConditionalContent;
import understudy.xslt.v3.instruction.Construction;

/** The sequence constructors of XSLT 3.0. */
final class W3cConstructors implements ConstructorRules {
  private final ResultNamespaces namespaces = new ResultNamespaces();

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
}
