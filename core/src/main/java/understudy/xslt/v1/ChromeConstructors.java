package understudy.xslt.v1;

import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.ConstructorRules;
import understudy.xslt.compile.LiteralElements;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Evaluate;
import understudy.xslt.instruction.Text;
import understudy.xslt.run.Block;
import understudy.xslt.syntax.NodeSyntax;

/** How Chrome constructs nodes. */
final class ChromeConstructors implements ConstructorRules {
  private final ChromeNamespaces namespaces;
  private final ChromeAttributeSets attributeSets = new ChromeAttributeSets();

  ChromeConstructors(ChromeNamespaces namespaces) {
    this.namespaces = namespaces;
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
  public @Nullable AttributeSet attributeSet(StyleElement element, String written) {
    return element.compiler().components().attributeSets.get(element.expand(written, ""));
  }

  @Override
  public void useAttributeSet(StyleElement user, AttributeSet set, BlockBuilder block) {
    if (attributeSets.isOpen(set)) {
      ConstructorRules.super.useAttributeSet(user, set, block);
    } else {
      attributeSets.add(set, block);
    }
  }

  @Override
  public void unknownInstruction(StyleElement element, BlockBuilder block) {
    if (!LiteralElements.addFallbacks(element, block) && !element.isXslt()) {
      String message = "the extension element " + element.name().lexical() + " is not available";
      block.add(element, Evaluate.failing(element.error("XTDE1450", message)));
    }
  }
}
