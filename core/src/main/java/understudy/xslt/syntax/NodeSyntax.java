package understudy.xslt.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.host.TextBuffer;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.ConstructorRules;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.compile.StyleNode;
import understudy.xslt.compile.Vocabulary;
import understudy.xslt.instruction.Attribute;
import understudy.xslt.instruction.Comment;
import understudy.xslt.instruction.ComputedName;
import understudy.xslt.instruction.Concatenation;
import understudy.xslt.instruction.Copy;
import understudy.xslt.instruction.NameSource;
import understudy.xslt.instruction.ProcessingInstruction;
import understudy.xslt.instruction.StartElement;
import understudy.xslt.instruction.Text;
import understudy.xslt.run.Block;
import understudy.xslt.run.Instruction;

/** The instructions that construct nodes alike in all versions. */
public final class NodeSyntax {
  private NodeSyntax() {}

  public static void register(Vocabulary vocabulary) {
    vocabulary.instruction("element", NodeSyntax::element);
    vocabulary.instruction("attribute", NodeSyntax::attribute);
    vocabulary.instruction("comment", NodeSyntax::comment);
    vocabulary.instruction("processing-instruction", NodeSyntax::processingInstruction);
  }

  private static void element(StyleElement element, BlockBuilder block) {
    block.add(element, new StartElement(name(element, false), Namespaces.NONE));
    element.dialect().constructors().afterStartTag(element, block);
    AttributeSet.use(element, block);
    block.addContent(element).add(element, StartElement.END);
  }

  private static void attribute(StyleElement element, BlockBuilder block) {
    block.add(
        element,
        new Attribute(
            name(element, true), element.dialect().constructors().simpleContent(element, block)));
  }

  private static NameSource name(StyleElement element, boolean isAttribute) {
    return new ComputedName(
            element.valueTemplate("name"),
            element.optionalValueTemplate("namespace"),
            element.node().namespaces(),
            isAttribute,
            element.dialect().constructors().inventedPrefix())
        .simplified();
  }

  public static void comment(StyleElement element, BlockBuilder block) {
    ConstructorRules rules = element.dialect().constructors();
    block.add(element, new Comment(rules.simpleContent(element, block), rules.repairsContent()));
  }

  public static void processingInstruction(StyleElement element, BlockBuilder block) {
    ConstructorRules rules = element.dialect().constructors();
    Expr data = rules.simpleContent(element, block);
    block.add(
        element,
        new ProcessingInstruction(element.valueTemplate("name"), data, rules.repairsContent()));
  }

  public static Copy copy(StyleElement element, Function<Node, Namespaces> namespaces) {
    BlockBuilder startTag = new BlockBuilder(element.scope());
    element.dialect().constructors().afterStartTag(element, startTag);
    AttributeSet.use(element, startTag);
    return new Copy(namespaces, startTag.build(), element.body());
  }

  /** The text of {@code xsl:text}. */
  public static String textOf(StyleElement element) {
    TextBuffer text = TextBuffer.create();
    for (StyleNode child : element.content()) {
      if (!(child instanceof StyleNode.StyleText piece)) {
        throw element.error("XTSE0010", "xsl:text can hold only text");
      }
      text.append(piece.text());
    }
    return text.text();
  }

  /** The string that a body writes, if it writes nothing but text, so that no tree is needed. */
  public static @Nullable Expr plainText(Block body) {
    List<Expr> parts = new ArrayList<>();
    for (Instruction step : body.steps()) {
      if (!(step instanceof Text text)) {
        return null;
      }
      parts.add(text.value());
    }
    return Concatenation.of(parts);
  }
}
