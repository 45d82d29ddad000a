package understudy.expr.type;

import org.jspecify.annotations.Nullable;
import understudy.expr.StaticContext;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;
import understudy.xdm.atomic.QNameValue;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.SimpleType;

/**
 * A type that values can be cast to.
 *
 * @param isList whether it is a list of that type, such as xs:NMTOKENS
 */
public record CastTarget(SimpleType type, boolean isList) {
  /** The type with this local name in the namespace of XML Schema, unless it is abstract. */
  public static @Nullable CastTarget named(String local) {
    String member =
        switch (local) {
          case "NMTOKENS" -> "NMTOKEN";
          case "IDREFS" -> "IDREF";
          case "ENTITIES" -> "ENTITY";
          case "anyAtomicType", "NOTATION" -> "";
          default -> local;
        };
    SimpleType type = SimpleType.named(member);
    return type == null ? null : new CastTarget(type, !member.equals(local));
  }

  public Sequence cast(Atomic value, StaticContext staticContext) {
    AtomicType target = type.castTarget();
    if (target == null) {
      throw new XdmError("FORG0001", "nothing can be cast to " + type);
    }
    if (isList) {
      return castList(value, target);
    }
    return type == SimpleType.NUMERIC && value instanceof Numeric
        ? value
        : cast(value, target, staticContext);
  }

  public static Atomic cast(Atomic value, AtomicType target, StaticContext staticContext) {
    if (target != AtomicType.QNAME || !Casts.isText(value)) {
      return Casts.cast(value, target);
    }
    String lexical = Whitespace.trim(value.stringValue());
    if (!XmlChars.isQName(lexical)) {
      throw new XdmError("FORG0001", XdmError.quote(lexical) + " is not a name");
    }
    return new QNameValue(
        staticContext.expandOrFail(lexical, staticContext.defaultElementNamespace(), "FONS0004"));
  }

  private static Sequence castList(Atomic value, AtomicType member) {
    if (!Casts.isText(value)) {
      throw new XdmError(
          "XPTY0004", "only a string can be cast to a list, not " + Coercion.describe(value));
    }
    ItemBuffer members = new ItemBuffer();
    for (String token : Whitespace.tokens(value.stringValue())) {
      members.add(Casts.cast(StringValue.of(token), member));
    }
    if (members.isEmpty()) {
      throw new XdmError("FORG0001", "a list of " + member + " cannot be empty");
    }
    return members;
  }
}
