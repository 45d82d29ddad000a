package understudy.xslt.compile;

/**
 * Everything in which processors differ, apart from their vocabularies, by phase: one dialect is
 * XSLT 1.0 as Chrome ran it, the other XSLT 3.0 to the letter. An instance serves one compilation.
 */
public record Dialect(
    ReadingRules reading,
    ExpressionRules expressions,
    ConstructorRules constructors,
    RunRules running) {}
