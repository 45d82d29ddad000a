package understudy.xquery.update;

import understudy.expr.Placed;

/** An expression that adds to the pending update list. */
public interface Updating extends Placed {}
