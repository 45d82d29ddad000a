package understudy.xpath.v3;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.type.CastTarget;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.types.ArrayType;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.ItemType;
import understudy.xdm.types.MapType;
import understudy.xdm.types.NodeType;
import understudy.xdm.types.SequenceType;
import understudy.xdm.types.SimpleType;

/** Sequence types and kind tests (XPath 3.1 §2.5.4). */
public final class TypeSyntax {
  private final Lexer in;
  private final Parser parser;

  TypeSyntax(Lexer in, Parser parser) {
    this.in = in;
    this.parser = parser;
  }

  /** The type after {@code as}, or {@code item()*} if there is no such word. */
  public SequenceType declaration() {
    return in.acceptWord("as") ? sequenceType() : SequenceType.ANY;
  }

  public SequenceType sequenceType() {
    if (acceptOpening("empty-sequence")) {
      return closed(SequenceType.EMPTY);
    }
    ItemType itemType = itemType();
    char mark = in.peek();
    if (!in.accept("?") && !in.accept("*") && !in.accept("+")) {
      return SequenceType.one(itemType);
    }
    return new SequenceType(itemType, mark == '+' ? 1 : 0, mark == '?' ? 1 : SequenceType.MANY);
  }

  public ItemType itemType() {
    int depth = in.descend();
    ItemType type = kindTest();
    if (type == null) {
      type = otherItemType();
    }
    in.ascendTo(depth);
    return type;
  }

  private ItemType otherItemType() {
    if (in.accept("(")) {
      return closed(itemType());
    }
    if (acceptOpening("item")) {
      return closed(ItemType.ANY);
    }
    if (acceptOpening("map")) {
      return closed(in.accept("*") ? MapType.ANY_MAP : mapType());
    }
    if (acceptOpening("array")) {
      return closed(in.accept("*") ? ArrayType.ANY_ARRAY : new ArrayType(sequenceType()));
    }
    parser.typeAnnotations();
    return in.acceptBefore("function", "(") ? functionType() : simpleType(typeName());
  }

  private ItemType mapType() {
    SimpleType key = simpleType(typeName());
    in.expect(",");
    return new MapType(key, sequenceType());
  }

  private ItemType functionType() {
    int start = in.offset();
    if (in.accept("(") && in.accept("*")) {
      return closed(FunctionType.ANY_FUNCTION);
    }
    in.moveTo(start);
    List<SequenceType> parameters = new ArrayList<>();
    in.list("(", ")", () -> parameters.add(sequenceType()));
    in.expectWord("as");
    return new FunctionType(sequenceType(), parameters.toArray(new SequenceType[0]));
  }

  private Name typeName() {
    Name name = in.name();
    if (in.sees("(")) {
      throw in.error("XPST0003", "there is no type " + name + "()", name.offset());
    }
    return name;
  }

  /** The local name of a type of XML Schema; the empty string for any other name. */
  private String schemaName(Name written) {
    QName name = parser.resolve(written, parser.context().defaultElementNamespace());
    return name.uri().equals(Uris.XS) ? name.local() : "";
  }

  private SimpleType simpleType(Name name) {
    SimpleType type = SimpleType.named(schemaName(name));
    if (type == null) {
      parser.refuse("XPST0051", "there is no atomic type " + name, name.offset());
    }
    return type == null ? SimpleType.ERROR : type;
  }

  CastTarget castTarget() {
    Name name = typeName();
    String local = schemaName(name);
    CastTarget target = CastTarget.named(local);
    if (target == null) {
      boolean isAbstract = SimpleType.named(local) != null || local.equals("anySimpleType");
      parser.refuse(
          isAbstract ? "XPST0080" : "XQST0052", "nothing can be cast to " + name, name.offset());
    }
    return target == null ? new CastTarget(SimpleType.ERROR, false) : target;
  }

  /** A test for names, as in a step: {@code a}, {@code p:*}, {@code *:a} or {@code *}. */
  public NodeTest nameTest(NodeKind kind) {
    return parser.paths.nameTest(kind);
  }

  /** Null if no kind test comes next. */
  @Nullable NodeType kindTest() {
    int start = in.skipSpace();
    String keyword = in.ncName();
    NodeType type = keyword != null && in.accept("(") ? kindTest(keyword) : null;
    if (type == null) {
      in.moveTo(start);
      return null;
    }
    return closed(type);
  }

  private @Nullable NodeType kindTest(String keyword) {
    return switch (keyword) {
      case "node" -> NodeType.ANY_NODE;
      case "text" -> any(keyword, NodeKind.TEXT);
      case "comment" -> any(keyword, NodeKind.COMMENT);
      case "namespace-node" -> any(keyword, NodeKind.NAMESPACE);
      case "processing-instruction" -> instructionTest(keyword);
      case "document-node" -> documentTest(keyword);
      case "element" -> namedTest(keyword, NodeKind.ELEMENT);
      case "attribute" -> namedTest(keyword, NodeKind.ATTRIBUTE);
      case "schema-element", "schema-attribute" -> schemaTest();
      default -> null;
    };
  }

  private static NodeType any(String keyword, NodeKind kind) {
    return new NodeType(keyword + "()", NodeTest.of(kind));
  }

  private NodeType instructionTest(String keyword) {
    int start = in.skipSpace();
    String target = in.seesString() ? Whitespace.collapse(in.string()) : in.ncName();
    if (target == null) {
      return any(keyword, NodeKind.PROCESSING_INSTRUCTION);
    }
    if (!XmlChars.isNcName(target)) {
      throw in.error("XPTY0004", XdmError.quote(target) + " is not a name without a colon", start);
    }
    return new NodeType(
        keyword + "(" + target + ")",
        NodeTest.named(NodeKind.PROCESSING_INSTRUCTION, QName.of(target)));
  }

  private NodeType documentTest(String keyword) {
    NodeType element = in.sees("element") || in.sees("schema-element") ? kindTest() : null;
    return element == null ? any(keyword, NodeKind.DOCUMENT) : NodeType.documentOf(element);
  }

  private NodeType namedTest(String keyword, NodeKind kind) {
    if (in.sees(")")) {
      return any(keyword, kind);
    }
    Name name = in.accept("*") ? null : in.name();
    NodeTest test = name == null ? NodeTest.of(kind) : parser.paths.named(kind, name);
    QName expanded = test.name();
    String written =
        keyword + "(" + (expanded != null ? expanded.withPrefix("") : name != null ? name : "*");
    if (!in.accept(",")) {
      return new NodeType(written + ")", test);
    }
    Name typeName = in.name();
    String local = schemaName(typeName);
    boolean nillable = kind == NodeKind.ELEMENT && in.accept("?");
    if (SimpleType.named(local) == null
        && CastTarget.named(local) == null
        && !List.of("anyType", "anySimpleType", "untyped").contains(local)) {
      parser.refuse("XPST0008", "there is no type " + typeName, typeName.offset());
    }
    written += ", xs:" + local + (nillable ? "?)" : ")");
    return NodeType.annotated(written, test, new NodeType.Annotation(local, nillable));
  }

  private NodeType schemaTest() {
    Name name = in.name();
    if (in.sees(")")) {
      parser.refuse("XPST0008", "no schema declares " + parser.resolve(name, ""), name.offset());
    }
    return NodeType.ANY_NODE;
  }

  private boolean acceptOpening(String keyword) {
    return in.acceptBefore(keyword, "(") && in.accept("(");
  }

  private <T> T closed(T type) {
    in.expect(")");
    return type;
  }
}
