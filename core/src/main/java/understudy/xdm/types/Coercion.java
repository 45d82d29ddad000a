package understudy.xdm.types;

import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Item;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.Casts;

/**
 * The function conversion rules (XPath 3.1 §3.1.5.2). A {@code role} says, for the message, what
 * the value is for: "argument 1 of f()", "the variable $x".
 */
public final class Coercion {
  private Coercion() {}

  /** Atomizes, casts untyped values, promotes numbers and URIs, and wraps functions. */
  public static Sequence convert(
      Sequence value, SequenceType type, String errorCode, Supplier<String> role) {
    ItemType itemType = type.itemType();
    if (value instanceof Item item && type.max() > 0 && itemType.matches(item)) {
      return value;
    }
    if (itemType instanceof SimpleType simple) {
      if (value.size() > 1 && !(value instanceof Keyed) && type.matches(value)) {
        return value;
      }
      Sequence atoms = value.size() == 1 ? value.get(0).atomize() : value.atomize();
      if (atoms instanceof Atomic atomic) {
        Atomic promoted = promote(atomic, simple, errorCode);
        return promoted != atomic || simple.matches(atomic)
            ? promoted
            : check(atomic, type, errorCode, role);
      }
      if (type.allowsSize(atoms.size()) && type.firstMisfit(atoms) != null) {
        atoms = convertEach(atoms, item -> promote((Atomic) item, simple, errorCode));
      }
      return check(atoms, type, errorCode, role);
    }
    if (itemType instanceof FunctionType wanted && type.allowsSize(value.size())) {
      return convertEach(
          value,
          item -> {
            if (item instanceof FunctionItem function && function.arity() == wanted.arity()) {
              return wanted.contains(function.type())
                  ? item
                  : new CoercedFunction(function, wanted);
            }
            throw mismatch(errorCode, role, type, describe(item));
          });
    }
    return check(asStructures(value, type), type, errorCode, role);
  }

  /** A host's objects and lists can stand for maps and arrays. */
  private static Sequence asStructures(Sequence value, SequenceType type) {
    if (type.itemType() instanceof ArrayType && value instanceof Keyed list) {
      return list.asItem();
    }
    return type.itemType() instanceof MapType && type.firstMisfit(value) != null
        ? convertEach(value, item -> item instanceof Keyed object ? object.asItem() : item)
        : value;
  }

  /** The value as it is, if it matches the type. */
  public static Sequence check(
      Sequence value, SequenceType type, String errorCode, Supplier<String> role) {
    if (!type.allowsSize(value.size())) {
      throw mismatch(errorCode, role, type, describe(value));
    }
    Item misfit = type.firstMisfit(value);
    if (misfit != null) {
      throw mismatch(errorCode, role, type, describe(misfit));
    }
    return value;
  }

  /** How a message names a value, with its type if it is atomic. */
  public static String describe(Sequence value) {
    if (value.size() != 1) {
      return value.isEmpty() ? "the empty sequence" : "a sequence of " + value.size() + " items";
    }
    Item item = value.get(0);
    return item instanceof Atomic atomic
        ? "the " + atomic.type() + " " + XdmError.quote(atomic.stringValue())
        : item.describe();
  }

  private static XdmError mismatch(
      String errorCode, Supplier<String> role, SequenceType type, String found) {
    return new XdmError(errorCode, role.get() + " must be " + type + ", but is " + found);
  }

  private static Sequence convertEach(Sequence items, UnaryOperator<Item> conversion) {
    if (items.size() == 1) {
      return conversion.apply(items.get(0));
    }
    ItemBuffer converted = new ItemBuffer();
    for (int i = 0, size = items.size(); i < size; i++) {
      converted.add(conversion.apply(items.get(i)));
    }
    return converted;
  }

  private static Atomic promote(Atomic value, SimpleType wanted, String errorCode) {
    AtomicType target = wanted.castTarget();
    if (target == null || wanted.matches(value)) {
      return value;
    }
    AtomicType source = value.type();
    if (source == AtomicType.UNTYPED_ATOMIC
        && (target == AtomicType.QNAME || target == AtomicType.NOTATION)) {
      throw new XdmError("XPTY0117", describe(value) + " cannot be converted to " + target);
    }
    boolean converts =
        source == AtomicType.UNTYPED_ATOMIC
            || (target == AtomicType.DOUBLE && value instanceof Numeric)
            || (target == AtomicType.FLOAT && source.isSubtypeOf(AtomicType.DECIMAL))
            || (target == AtomicType.STRING && source == AtomicType.ANY_URI);
    try {
      return converts ? Casts.cast(value, target) : value;
    } catch (XdmError error) {
      // XSLT gives its own code to every way in which a conversion can fail.
      throw errorCode.startsWith("XT") ? new XdmError(errorCode, error.description()) : error;
    }
  }
}
