package understudy.xslt.compile;

import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xslt.instruction.Arguments;
import understudy.xslt.instruction.CallTemplate;

/** How a dialect compiles sequence constructors, and the nodes that they make. */
public interface ConstructorRules {
  default void addChildren(StyleElement parent, BlockBuilder block) {
    for (StyleNode child : parent.content()) {
      block.addChild(parent, child);
    }
  }

  /** The value of a variable or parameter. Any steps that it needs are added to the block. */
  Expr value(StyleElement binding, BlockBuilder block);

  /** The text of an attribute, comment or processing instruction. */
  Expr simpleContent(StyleElement element, BlockBuilder block);

  /** Whether bad text in a comment or processing instruction is mended, rather than refused. */
  boolean repairsContent();

  /** The prefix for an attribute that is given a namespace alone. */
  String inventedPrefix();

  void literalText(StyleElement parent, String text, BlockBuilder block);

  /** The bindings that a literal result element gives its result. */
  Namespaces literalNamespaces(StyleElement element);

  /** The result's name for a literal element or attribute whose namespace has an alias. */
  QName alias(QName written, Namespaces alias);

  /** Adds what else belongs at the start of a constructed element. */
  default void afterStartTag(StyleElement element, BlockBuilder block) {}

  /** Null if the name is to be ignored. */
  @Nullable AttributeSet attributeSet(StyleElement element, String written);

  default void useAttributeSet(StyleElement user, AttributeSet set, BlockBuilder block) {
    Arguments none = new Arguments(new Arguments.Argument[0], user.location(), false);
    block.add(user, new CallTemplate(set.routine(), none));
  }

  /** An element in the XSLT namespace, or in one for extensions, that the vocabulary lacks. */
  void unknownInstruction(StyleElement element, BlockBuilder block);
}
