package understudy.xslt.v3.context;

import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.expr.Strict;
import understudy.host.TextBuffer;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.types.FunctionItem;

/** The string that a sequence gives (XSLT 3.0 §5.7.2). No separator parts adjacent text nodes. */
public record SimpleContent(Expr items, Expr separator) implements Strict {
  @Override
  public Sequence evaluate(Context context) {
    return StringValue.of(asString(context));
  }

  @Override
  public String asString(Context context) {
    Sequence value = items.evaluate(context);
    if (value.size() == 1 && !(value.get(0) instanceof FunctionItem)) {
      return value.get(0).stringValue();
    }
    String between = separator.asString(context);
    TextBuffer text = TextBuffer.create();
    boolean isFirst = true;
    boolean afterText = false;
    for (Item item : value) {
      boolean isText = item instanceof Node node && node.kind() == NodeKind.TEXT;
      if (isText && item.stringValue().isEmpty()) {
        continue;
      }
      for (Item atom : item.atomize()) {
        text.append(isFirst || (isText && afterText) ? "" : between).append(atom.stringValue());
        isFirst = false;
      }
      afterText = isText;
    }
    return text.text();
  }

  @Override
  public Expr[] operands() {
    return new Expr[] {items, separator};
  }

  @Override
  public Expr on(Expr[] values) {
    return new SimpleContent(values[0], values[1]);
  }
}
