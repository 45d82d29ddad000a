package understudy.functions.sequence;

import java.util.List;
import understudy.expr.Library;
import understudy.expr.type.CastTarget;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Sequence;

/** The constructor functions, such as {@code xs:date()} (F&amp;O 3.1 §18). */
public final class Constructors {
  private Constructors() {}

  public static void register(Library lib) {
    for (AtomicType type : AtomicType.values()) {
      add(lib, type.localName());
    }
    for (String name : List.of("numeric", "error", "NMTOKENS", "IDREFS", "ENTITIES")) {
      add(lib, name);
    }
  }

  private static void add(Library lib, String name) {
    CastTarget target = CastTarget.named(name);
    if (target != null) {
      lib.add(
          "xs:"
              + name
              + "($arg as xs:anyAtomicType?) as "
              + target.type()
              + (target.isList() ? "*" : "?"),
          args ->
              args.item(0) instanceof Atomic value
                  ? target.cast(value, args.staticContext())
                  : Sequence.empty());
    }
  }
}
