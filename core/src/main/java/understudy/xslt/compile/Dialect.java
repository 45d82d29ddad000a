package understudy.xslt.compile;

import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Conversions;
import understudy.expr.Definition;
import understudy.expr.Expr;
import understudy.expr.StaticContext;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xpath.Grammar;
import understudy.xslt.instruction.Sorted;
import understudy.xslt.pattern.Pattern;
import understudy.xslt.run.Global;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;

/**
 * Everything in which processors differ, apart from their vocabularies: one dialect is XSLT 1.0 as
 * Chrome ran it, the other XSLT 3.0 to the letter. An instance serves one compilation.
 */
public interface Dialect {
  Grammar grammar();

  Conversions conversions();

  ContentRules contentRules();

  // ---- Reading the stylesheet

  /** Whether text on both sides of a comment is one piece when white space is stripped. */
  boolean joinsTextAcrossComments();

  /** Sees each element before its children are read. Returns false to leave it out. */
  boolean admit(StyleElement element);

  /** Sees each element after its children are read, and throws if it is not allowed. */
  void check(StyleElement element);

  /** Runs when the declarations are known by name, before anything is defined. */
  default void declared(Compiler compiler) {}

  boolean isYes(String flag);

  /** Expands the name of a variable, template, mode, key or the like. */
  QName name(StyleElement element, String written);

  // ---- The static context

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

  /** Null if the name is to be ignored. */
  @Nullable AttributeSet attributeSet(StyleElement element, String written);

  // ---- Compiling

  /** The expression in a value template, as one that gives a string. */
  Grammar.Parsed enclosed(String text, int offset, StaticContext context, boolean firstOnly);

  List<Pattern> pattern(StyleElement element, String text);

  /** The items that a loop is to visit. */
  Expr population(StyleElement element, Expr select);

  Sorted.SortKey sortKey(StyleElement sort);

  /** The value of a variable or parameter. Any steps that it needs are added to the block. */
  Expr value(StyleElement binding, BlockBuilder block);

  /** The text of an attribute, comment or processing instruction. */
  Expr simpleContent(StyleElement element, BlockBuilder block);

  /** Whether bad text in a comment or processing instruction is mended, rather than refused. */
  boolean repairsContent();

  /** The prefix for an attribute that is given a namespace alone. */
  String inventedPrefix();

  default void addChildren(StyleElement parent, BlockBuilder block) {
    for (StyleNode child : parent.content()) {
      block.addChild(parent, child);
    }
  }

  void literalText(StyleElement parent, String text, BlockBuilder block);

  /** The bindings that a literal result element gives its result. */
  Namespaces literalNamespaces(StyleElement element);

  /** The result's name for a literal element or attribute whose namespace has an alias. */
  QName alias(QName written, Namespaces alias);

  /** Adds what else belongs at the start of a constructed element. */
  default void afterStartTag(StyleElement element, BlockBuilder block) {}

  /** An element in the XSLT namespace, or in one for extensions, that the vocabulary lacks. */
  void unknownInstruction(StyleElement element, BlockBuilder block);

  // ---- Running

  /** Runs the first template, and returns the principal result. */
  ResultDocument run(Compiler compiler, Transformation transformation);
}
