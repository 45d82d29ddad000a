package understudy.bridge.compat.fontoxpath.xqueryx;

import java.util.Map;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.Name;

/** Reads sequence types and kind tests. */
record Types(Lexer in) {
  private static final Map<String, String> KIND_TESTS =
      Map.of(
          "node", "anyKindTest",
          "text", "textTest",
          "comment", "commentTest",
          "namespace-node", "namespaceTest",
          "processing-instruction", "piTest",
          "document-node", "documentTest",
          "element", "elementTest",
          "attribute", "attributeTest",
          "schema-element", "schemaElementTest",
          "schema-attribute", "schemaAttributeTest");

  boolean seesKindTest() {
    int start = in.skipSpace();
    String name = in.lexicalName();
    boolean found = name != null && KIND_TESTS.containsKey(name) && in.sees("(");
    in.moveTo(start);
    return found;
  }

  Tag single() {
    Tag type = new Tag("singleType", Tag.ofName("atomicType", in.name()));
    return in.accept("?") ? type.add(new Tag("optional")) : type;
  }

  Tag sequence(String kind) {
    Tag item = item();
    Tag type = new Tag(kind, item);
    char next = in.peek();
    if ("?*+".indexOf(next) >= 0 && !item.is("voidSequenceType")) {
      in.advance();
      type.add(Tag.ofText("occurrenceIndicator", String.valueOf(next)));
    }
    return type;
  }

  Tag item() {
    Name name = in.sees("(") ? null : in.name();
    if (name != null && !(name.isBare() && in.sees("("))) {
      return Tag.ofName("atomicType", name);
    }
    int depth = in.descend();
    in.expect("(");
    Tag type = name == null ? new Tag("parenthesizedItemType", item()) : inBrackets(name);
    in.expect(")");
    if (type.is("typedFunctionTest")) {
      in.expectWord("as");
      type.add(sequence("sequenceType"));
    }
    in.ascendTo(depth);
    return type;
  }

  private Tag inBrackets(Name keyword) {
    return switch (keyword.local()) {
      case "item" -> new Tag("anyItemType");
      case "empty-sequence" -> new Tag("voidSequenceType");
      case "array" ->
          in.accept("*")
              ? new Tag("anyArrayTest")
              : new Tag("typedArrayTest", sequence("sequenceType"));
      case "map" -> in.accept("*") ? new Tag("anyMapTest") : typedMap();
      case "function" -> in.accept("*") ? new Tag("anyFunctionTest") : typedFunction();
      default -> kindTest(keyword);
    };
  }

  private Tag typedMap() {
    Tag key = item();
    in.expect(",");
    return new Tag("typedMapTest", key, sequence("sequenceType"));
  }

  private Tag typedFunction() {
    Tag parameters = new Tag("paramTypeList");
    for (boolean more = !in.sees(")"); more; more = in.accept(",")) {
      parameters.add(sequence("sequenceType"));
    }
    return new Tag("typedFunctionTest", parameters);
  }

  private Tag kindTest(Name keyword) {
    String kind = KIND_TESTS.get(keyword.local());
    if (kind == null) {
      throw in.error("XPST0003", "there is no type " + keyword + "()", keyword.offset());
    }
    Tag test = new Tag(kind);
    if (in.sees(")")) {
      return test;
    }
    return switch (kind) {
      case "piTest" ->
          test.add(Tag.ofText("piTarget", in.seesString() ? in.string() : in.requireNcName()));
      case "documentTest" -> test.add(item());
      case "schemaElementTest", "schemaAttributeTest" -> Tag.ofName(kind, in.name());
      case "elementTest", "attributeTest" -> withNames(test, keyword.local() + "Name");
      default -> test;
    };
  }

  private Tag withNames(Tag test, String nameKind) {
    test.add(new Tag(nameKind, in.accept("*") ? new Tag("star") : Tag.ofName("QName", in.name())));
    if (in.accept(",")) {
      test.add(Tag.ofName("typeName", in.name()));
    }
    return in.accept("?") ? test.add(new Tag("nillable")) : test;
  }
}
