package understudy.xquery.update;

import understudy.expr.Located;

/** An expression that adds to the pending update list. */
public interface Updating extends Located {}
