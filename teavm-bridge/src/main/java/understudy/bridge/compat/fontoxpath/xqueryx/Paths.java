package understudy.bridge.compat.fontoxpath.xqueryx;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;
import understudy.xpath.v3.Lexer;
import understudy.xpath.v3.Name;

/** Reads paths, their steps, and what may follow a primary expression. */
record Paths(Lexer in, Primaries primaries, Types types) {
  private static final String AXES =
      "ancestor ancestor-or-self attribute child descendant descendant-or-self following"
          + " following-sibling namespace parent preceding preceding-sibling self";

  /** What fontoxpath puts in a filterExpr as it is. It wraps anything else in a sequenceExpr. */
  private static final String FILTERED =
      "arrayConstructor contextItemExpr dynamicFunctionInvocationExpr functionCallExpr"
          + " inlineFunctionExpr mapConstructor namedFunctionRef unaryLookup varRef";

  static Tag asPath(Tag expression) {
    return expression.is("pathExpr") ? expression : new Tag("pathExpr", asStep(expression));
  }

  private static Tag asStep(Tag expression) {
    if (expression.is("stepExpr")) {
      return expression;
    }
    boolean isFiltered = Whitespace.tokens(FILTERED).contains(expression.kind);
    return new Tag(
        "stepExpr",
        new Tag("filterExpr", isFiltered ? expression : new Tag("sequenceExpr", expression)));
  }

  Tag path() {
    Tag path = new Tag("pathExpr");
    if (!in.sees("/")) {
      Tag first = step();
      if (!first.is("stepExpr") && !in.sees("/")) {
        return first;
      }
      path.add(asStep(first));
    } else if (isRootAlone()) {
      return path.add(new Tag("rootExpr"));
    } else {
      path.add(new Tag("rootExpr"));
    }
    while (in.sees("/")) {
      if (in.accept("//")) {
        path.add(axisStep("descendant-or-self", new Tag("anyKindTest")));
      } else {
        in.advance();
      }
      path.add(asStep(step()));
    }
    return path;
  }

  /** Passes over the slash if nothing that could start a step follows it. */
  private boolean isRootAlone() {
    int start = in.skipSpace();
    in.advance();
    char next = in.peek();
    boolean goesOn =
        XmlChars.isNameStart(next) || XmlChars.isDigit(next) || "/@.*$([?'\"".indexOf(next) >= 0;
    if (goesOn) {
      in.moveTo(start);
    }
    return !goesOn;
  }

  /** A stepExpr, or else a primary expression that nothing follows. */
  private Tag step() {
    if (in.accept("..")) {
      return withPostfixes(axisStep("parent", new Tag("anyKindTest")));
    }
    String axis = in.accept("@") ? "attribute" : axis();
    if (axis == null && !types.seesKindTest() && primaries.seesOne()) {
      return withPostfixes(primaries.primary());
    }
    Tag test = types.seesKindTest() ? types.item() : nameTest();
    boolean isForAttributes = test.is("attributeTest") || test.is("schemaAttributeTest");
    return withPostfixes(
        axisStep(axis != null ? axis : isForAttributes ? "attribute" : "child", test));
  }

  private @Nullable String axis() {
    int start = in.skipSpace();
    String name = in.ncName();
    if (Whitespace.tokens(AXES).contains(name) && in.accept("::")) {
      return name;
    }
    in.moveTo(start);
    return null;
  }

  private static Tag axisStep(String axis, Tag test) {
    return new Tag("stepExpr", Tag.ofText("xpathAxis", axis), test);
  }

  private Tag nameTest() {
    Tag star = new Tag("star");
    if (in.accept("*")) {
      boolean hasName =
          in.charAt(in.offset()) == ':' && XmlChars.isNameStart(in.charAt(in.offset() + 1));
      return hasName && in.accept(":")
          ? new Tag("Wildcard", star, Tag.ofText("NCName", in.requireNcName()))
          : new Tag("Wildcard");
    }
    Name name = in.optionalName();
    if (name == null && in.accept("Q{")) {
      int end = in.text().indexOf('}', in.offset());
      Tag uri = Tag.ofText("uri", in.text().substring(in.offset(), end));
      in.moveTo(end + 1);
      in.expect("*");
      return new Tag("Wildcard", uri, star);
    }
    if (name == null) {
      throw in.unexpected("an expression of XPath");
    }
    return in.text().startsWith(":*", in.offset()) && in.accept(":*")
        ? new Tag("Wildcard", Tag.ofText("NCName", name.local()), star)
        : Tag.ofName("nameTest", name);
  }

  private Tag withPostfixes(Tag start) {
    Tag value = withFilters(start);
    while (in.sees("(") && !start.is("stepExpr")) {
      in.descend();
      Tag function = new Tag("functionItem", value.is("stepExpr") ? asPath(value) : value);
      value =
          withFilters(new Tag("dynamicFunctionInvocationExpr", function, primaries.arguments()));
    }
    return value.is("dynamicFunctionInvocationExpr") ? asStep(value) : value;
  }

  /** Predicates stand together in one element, unless there is a lookup among them. */
  private Tag withFilters(Tag value) {
    Tag filters = new Tag("predicates");
    boolean hasLookup = false;
    while (in.sees("[") || in.sees("?")) {
      boolean isLookup = in.accept("?");
      hasLookup |= isLookup;
      filters.add(isLookup ? new Tag("lookup", primaries.key()) : primaries.enclosed("[", "]"));
    }
    if (!hasLookup) {
      return filters.children.isEmpty() ? value : asStep(value).add(filters);
    }
    Tag step = asStep(value);
    for (Tag filter : filters.children) {
      step.add(filter.is("lookup") ? filter : new Tag("predicate", filter));
    }
    return step;
  }
}
