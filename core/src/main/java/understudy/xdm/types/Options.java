package understudy.xdm.types;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.xdm.AtomicType;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;

/** A map of options, read by the conventions of F&amp;O 3.1 §1.5. */
public record Options(MapItem map) {
  /** The options in an argument that may be absent or empty. */
  public static Options of(Args args, int index) {
    return new Options(
        index < args.count() && args.item(index) instanceof MapItem map ? map : MapItem.EMPTY);
  }

  /** The option's value, converted to its type; null if it is not given. */
  public @Nullable Sequence get(String name, SequenceType type) {
    Sequence value = map.get(name);
    return value == null
        ? null
        : Coercion.convert(value, type, "XPTY0004", () -> "the option '" + name + "'");
  }

  public @Nullable String string(String name) {
    Sequence value = get(name, SequenceType.one(SimpleType.of(AtomicType.STRING)));
    return value == null ? null : value.get(0).stringValue();
  }

  public boolean flag(String name, boolean fallback) {
    Sequence value = get(name, SequenceType.one(SimpleType.of(AtomicType.BOOLEAN)));
    return value == null ? fallback : value.isTrue();
  }

  /** One of some keywords, of which the first is the default. */
  public String choice(String name, String errorCode, String... keywords) {
    String value = string(name);
    if (value != null && !Arrays.asList(keywords).contains(value)) {
      throw new XdmError(
          errorCode,
          "the option '"
              + name
              + "' is "
              + XdmError.quote(value)
              + ", not one of "
              + String.join(", ", keywords));
    }
    return value == null ? keywords[0] : value;
  }
}
