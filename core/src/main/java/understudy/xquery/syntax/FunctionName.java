package understudy.xquery.syntax;

import understudy.xdm.QName;

/** What tells one function from another. */
public record FunctionName(QName name, int arity) {}
