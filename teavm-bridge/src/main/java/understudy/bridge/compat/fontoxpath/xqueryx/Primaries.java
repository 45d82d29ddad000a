package understudy.bridge.compat.fontoxpath.xqueryx;

import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.XmlChars;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.Name;

/** Reads literals, variables, calls and constructors. */
record Primaries(Lexer in, Expressions expressions, Types types) {
  /** Whether one comes next, and not a name test. */
  boolean seesOne() {
    int start = in.skipSpace();
    Name name = in.optionalName();
    char next = in.peek();
    in.moveTo(start);
    if (name == null) {
      return XmlChars.isDigit(next) || ".$([?'\"".indexOf(next) >= 0;
    }
    return next == '(' || next == '#' || (next == '{' && name.isBare());
  }

  Tag primary() {
    if (in.seesString()) {
      return new Tag("stringConstantExpr", Tag.ofText("value", in.string()));
    }
    if (XmlChars.isDigit(in.charAt(in.skipSpace() + (in.sees(".") ? 1 : 0)))) {
      return number();
    }
    if (in.accept(".")) {
      return new Tag("contextItemExpr");
    }
    if (in.accept("$")) {
      return new Tag("varRef", Tag.ofName("name", in.name()));
    }
    if (in.accept("?")) {
      return new Tag("unaryLookup", key());
    }
    return in.sees("(") ? enclosed("(", ")") : constructorOrCall();
  }

  private Tag number() {
    int start = in.skipSpace();
    Atomic value = in.number();
    if (value == null) {
      throw in.unexpected("a number");
    }
    AtomicType type = value.type();
    String kind =
        type == AtomicType.DOUBLE ? "double" : type == AtomicType.DECIMAL ? "decimal" : "integer";
    return new Tag(
        kind + "ConstantExpr", Tag.ofText("value", in.text().substring(start, in.offset())));
  }

  private Tag constructorOrCall() {
    if (in.sees("[")) {
      Tag members = new Tag("squareArray");
      in.list("[", "]", () -> members.add(new Tag("arrayElem", expressions.single())));
      return new Tag("arrayConstructor", members);
    }
    if (in.acceptBefore("array", "{")) {
      Tag content = enclosed("{", "}");
      boolean isEmpty = content.is("sequenceExpr") && content.children.isEmpty();
      Tag members = new Tag("curlyArray");
      return new Tag(
          "arrayConstructor", isEmpty ? members : members.add(new Tag("arrayElem", content)));
    }
    if (in.acceptBefore("map", "{")) {
      Tag map = new Tag("mapConstructor");
      in.list("{", "}", () -> map.add(entry()));
      return map;
    }
    if (in.acceptBefore("function", "(")) {
      return inlineFunction();
    }
    Tag name = Tag.ofName("functionName", in.name());
    return in.accept("#")
        ? new Tag("namedFunctionRef", name, number())
        : new Tag("functionCallExpr", name, arguments());
  }

  private Tag entry() {
    Tag key = new Tag("mapKeyExpr", expressions.single());
    in.expect(":");
    return new Tag("mapConstructorEntry", key, new Tag("mapValueExpr", expressions.single()));
  }

  private Tag inlineFunction() {
    Tag parameters = new Tag("paramList");
    in.list(
        "(",
        ")",
        () -> {
          in.expect("$");
          parameters.add(withType(new Tag("param", Tag.ofName("varName", in.name()))));
        });
    return withType(new Tag("inlineFunctionExpr", parameters))
        .add(new Tag("functionBody", enclosed("{", "}")));
  }

  private Tag withType(Tag holder) {
    return in.acceptWord("as") ? holder.add(types.sequence("typeDeclaration")) : holder;
  }

  /** What stands between two brackets, which may be nothing. */
  Tag enclosed(String open, String close) {
    in.expect(open);
    Tag content = in.sees(close) ? new Tag("sequenceExpr") : expressions.sequence();
    in.expect(close);
    return content;
  }

  Tag arguments() {
    Tag arguments = new Tag("arguments");
    in.list("(", ")", () -> arguments.add(argument()));
    return arguments;
  }

  private Tag argument() {
    int start = in.skipSpace();
    if (in.accept("?") && (in.sees(",") || in.sees(")"))) {
      return new Tag("argumentPlaceholder");
    }
    in.moveTo(start);
    return expressions.single();
  }

  /** What follows the question mark of a lookup. */
  Tag key() {
    if (in.accept("*")) {
      return new Tag("star");
    }
    if (in.sees("(")) {
      return enclosed("(", ")");
    }
    return XmlChars.isDigit(in.peek()) ? number() : Tag.ofText("NCName", in.requireNcName());
  }
}
