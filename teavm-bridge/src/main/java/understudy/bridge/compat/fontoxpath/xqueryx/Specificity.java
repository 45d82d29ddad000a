package understudy.bridge.compat.fontoxpath.xqueryx;

/** How much a selector asks of a node. As in CSS, one of a kind outweighs all of the next. */
record Specificity(int calls, int attributes, int names, int kinds)
    implements Comparable<Specificity> {
  private static final Specificity NONE = new Specificity(0, 0, 0, 0);
  private static final Specificity CALL = new Specificity(1, 0, 0, 0);
  private static final Specificity ATTRIBUTE = new Specificity(0, 1, 0, 0);
  private static final Specificity NAME = new Specificity(0, 0, 1, 0);
  private static final Specificity KIND = new Specificity(0, 0, 0, 1);

  static Specificity of(Tag tag) {
    return switch (tag.kind) {
      case "functionCallExpr",
          "dynamicFunctionInvocationExpr",
          "arrowExpr",
          "stringConcatenateOp",
          "rangeSequenceExpr",
          "arrayConstructor",
          "mapConstructor" ->
          CALL;
      case "orOp", "unionOp", "intersectOp", "exceptOp", "simpleMapExpr" -> greatest(tag);
      case "stepExpr" ->
          tag.child(0).text.equals("attribute") ? ATTRIBUTE.plus(tag, 2) : NONE.plus(tag, 0);
      case "sequenceType", "typeDeclaration" -> NONE;
      case "textTest", "commentTest", "documentTest", "namespaceTest" -> KIND;
      case "piTest" -> tag.children.isEmpty() ? KIND : new Specificity(0, 0, 0, 2);
      case "nameTest", "Wildcard", "elementTest", "attributeTest" ->
          Buckets.localNameIn(tag) == null ? KIND : NAME;
      default -> NONE.plus(tag, 0);
    };
  }

  /** Adds the children of a tag, from an index on. */
  private Specificity plus(Tag tag, int from) {
    Specificity sum = this;
    for (Tag child : tag.children.subList(from, tag.children.size())) {
      Specificity more = of(child);
      sum =
          new Specificity(
              sum.calls + more.calls,
              sum.attributes + more.attributes,
              sum.names + more.names,
              sum.kinds + more.kinds);
    }
    return sum;
  }

  private static Specificity greatest(Tag tag) {
    Specificity greatest = NONE;
    for (Tag child : tag.children) {
      Specificity next = of(child);
      greatest = next.compareTo(greatest) > 0 ? next : greatest;
    }
    return greatest;
  }

  @Override
  public int compareTo(Specificity other) {
    int order = Integer.compare(calls, other.calls);
    order = order != 0 ? order : Integer.compare(attributes, other.attributes);
    order = order != 0 ? order : Integer.compare(names, other.names);
    return order != 0 ? order : Integer.compare(kinds, other.kinds);
  }
}
