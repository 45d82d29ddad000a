package understudy.functions.sequence;

import understudy.expr.Args;
import understudy.expr.Depends;
import understudy.expr.Library;
import understudy.host.TextBuffer;
import understudy.xdm.Atomic;
import understudy.xdm.Item;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;

/** Errors and tracing (F&amp;O 3.1 §3). */
public final class Diagnostics {
  private static final QName UNIDENTIFIED = new QName("err", Uris.ERR, "FOER0000");

  private Diagnostics() {}

  public static void register(Library lib) {
    lib.add(
        "fn:error([$code as xs:QName?], [$description as xs:string], [$error-object as item()*]) as item()*",
        Depends.OTHER,
        Diagnostics::error);
    lib.add(
        "fn:trace($value as item()*, [$label as xs:string]) as item()*",
        Depends.OTHER,
        Diagnostics::trace);
  }

  private static Sequence error(Args args) {
    QName code =
        args.count() > 0 && args.item(0) instanceof QNameValue name ? name.name() : UNIDENTIFIED;
    String description = args.count() > 1 ? args.string(1) : "error() was called";
    throw new XdmError(code, description, args.count() > 2 ? args.get(2) : Sequence.empty(), null);
  }

  private static Sequence trace(Args args) {
    Sequence value = args.get(0);
    String label = args.count() > 1 ? args.string(1) : "";
    TextBuffer message = TextBuffer.create().append(label.isEmpty() ? "" : label + ": ");
    for (int i = 0; i < value.size(); i++) {
      Item item = value.get(i);
      message
          .append(i == 0 ? "" : ", ")
          .append(item instanceof Atomic ? item.stringValue() : item.describe());
    }
    args.environment().log(message.append(value.isEmpty() ? "()" : "").text());
    return value;
  }
}
