package understudy.xdm;

/**
 * Bounds that turn runaway input into a quick refusal. The defaults are far above real use.
 *
 * @param maxEntityExpansion characters that entities and attribute defaults may add to one document
 * @param maxDocumentDepth levels of elements in a parsed document
 * @param maxExpressionDepth levels of nesting in an expression, or of instructions in a template
 * @param maxRecursionDepth nested calls of templates and functions, apart from tail calls
 * @param maxTailCalls rounds of a loop in which a template or function ends by calling the next
 * @param maxOutputSize characters in one constructed tree, each node counting as 32 more
 */
public record Limits(
    int maxEntityExpansion,
    int maxDocumentDepth,
    int maxExpressionDepth,
    int maxRecursionDepth,
    int maxTailCalls,
    int maxOutputSize) {
  public static final Limits DEFAULT =
      new Limits(50_000_000, 20_000, 500, 200_000, 5_000_000, 500_000_000);

  /** The refusal, which names the setting that lifts it. */
  public static XdmError exceeded(String what, String setting, int limit) {
    return new XdmError(XdmError.LIMIT_EXCEEDED, what + ": the limit " + setting + " is " + limit);
  }
}
