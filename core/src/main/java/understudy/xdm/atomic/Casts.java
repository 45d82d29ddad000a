package understudy.xdm.atomic;

import java.math.BigDecimal;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.BooleanValue;
import understudy.xdm.DoubleValue;
import understudy.xdm.IntegerValue;
import understudy.xdm.Numeric;
import understudy.xdm.StringValue;
import understudy.xdm.UntypedValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/** Casting (F&amp;O 3.1 §19), apart from that of a string to a name, which takes namespaces. */
public final class Casts {
  private Casts() {}

  public static Atomic cast(Atomic value, AtomicType target) {
    AtomicType source = value.type();
    if (source == target) {
      return value;
    }
    if (target == AtomicType.STRING || target == AtomicType.UNTYPED_ATOMIC) {
      return target == AtomicType.STRING
          ? StringValue.of(value.stringValue())
          : new UntypedValue(value.stringValue());
    }
    boolean byText = isText(value) || target.primitive() == AtomicType.STRING;
    Atomic result = byText ? parse(value.stringValue(), target) : convert(value, target);
    if (result == null) {
      throw failure("FORG0001", value, target);
    }
    return result;
  }

  /** Whether the value is a string or untyped, and so is cast by reading it. */
  public static boolean isText(Atomic value) {
    return value instanceof StringValue && value.type() != AtomicType.ANY_URI;
  }

  /** What {@code fn:number} gives: NaN for whatever cannot be cast. */
  public static double number(@Nullable Atomic value) {
    Atomic number =
        value != null && isText(value) ? parse(value.stringValue(), AtomicType.DOUBLE) : value;
    if (number instanceof BooleanValue) {
      return number.isTrue() ? 1 : 0;
    }
    return number instanceof Numeric numeric ? numeric.doubleValue() : Double.NaN;
  }

  /** Null if the text is not of the type. */
  public static @Nullable Atomic parse(String untrimmed, AtomicType target) {
    String text = Whitespace.trim(untrimmed);
    return switch (target.primitive()) {
      case STRING, ANY_URI -> TypedString.parse(untrimmed, target);
      case BOOLEAN -> parseBoolean(text);
      case DOUBLE, FLOAT, DECIMAL -> parseNumber(text, target);
      case DURATION -> DurationValue.parse(text, target);
      case HEX_BINARY, BASE64_BINARY -> BinaryValue.parse(text, target);
      case QNAME, NOTATION ->
          throw new XdmError("XPTY0117", "text cannot be converted to " + target + " here");
      default -> DateTimeText.parse(text, target);
    };
  }

  private static @Nullable Atomic parseBoolean(String text) {
    return switch (text) {
      case "true", "1" -> BooleanValue.TRUE;
      case "false", "0" -> BooleanValue.FALSE;
      default -> null;
    };
  }

  private static @Nullable Atomic parseNumber(String text, AtomicType target) {
    boolean isFloating = target.primitive() != AtomicType.DECIMAL;
    Scanner in = new Scanner(text);
    boolean negative = in.sign();
    if (isFloating && (text.equals("NaN") || text.substring(in.offset()).equals("INF"))) {
      return floating(
          text.equals("NaN")
              ? Double.NaN
              : negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY,
          target);
    }
    String whole = in.digits();
    String fraction =
        (isFloating || target == AtomicType.DECIMAL) && in.accept('.') ? in.digits() : "";
    in.require(!whole.isEmpty() || !fraction.isEmpty());
    if (isFloating && (in.accept('e') || in.accept('E'))) {
      in.sign();
      in.require(!in.digits().isEmpty());
    }
    if (!in.succeeded()) {
      return null;
    }
    if (isFloating) {
      return floating(NumberHost.HOST.parse(text), target);
    }
    String digits = (negative ? "-" : "") + whole + fraction;
    boolean isInteger = target != AtomicType.DECIMAL;
    Numeric number = SmallDecimals.of(NumberHost.HOST.parse(digits), fraction.length(), isInteger);
    if (number == null) {
      BigInteger units = new BigInteger(digits);
      number =
          isInteger
              ? Integers.of(units)
              : DecimalValue.of(new BigDecimal(units, fraction.length()));
    }
    return isInteger ? Integers.restrict(number, target) : number;
  }

  /** A double or a float. */
  public static Numeric floating(double value, AtomicType type) {
    return type == AtomicType.FLOAT ? FloatValue.of(value) : DoubleValue.of(value);
  }

  private static @Nullable Atomic convert(Atomic value, AtomicType target) {
    AtomicType family = target.primitive();
    if (value instanceof Numeric || value instanceof BooleanValue) {
      return convertNumber(
          value instanceof Numeric number ? number : IntegerValue.of(value.isTrue() ? 1 : 0),
          target);
    }
    if (value instanceof DurationValue duration && family == AtomicType.DURATION) {
      return duration.as(target);
    }
    if (value instanceof BinaryValue binary
        && (family == AtomicType.HEX_BINARY || family == AtomicType.BASE64_BINARY)) {
      return new BinaryValue(binary.octets(), target);
    }
    if (value instanceof DateTimeValue moment && !DateTimeValue.fields(target).isEmpty()) {
      AtomicType source = value.type().primitive();
      if (source == AtomicType.DATE_TIME
          || (source == AtomicType.DATE && target != AtomicType.TIME)) {
        return target == AtomicType.DATE_TIME_STAMP && !moment.hasTimezone()
            ? null
            : moment.as(target);
      }
    }
    throw failure("XPTY0004", value, target);
  }

  private static @Nullable Atomic convertNumber(Numeric number, AtomicType target) {
    return switch (target.primitive()) {
      case BOOLEAN -> BooleanValue.of(number.isTrue());
      case DOUBLE, FLOAT -> floating(number.doubleValue(), target);
      case DECIMAL -> toExact(number, target);
      default -> throw failure("XPTY0004", number, target);
    };
  }

  private static @Nullable Atomic toExact(Numeric number, AtomicType target) {
    if (!(number instanceof DecimalValue) && !Double.isFinite(number.doubleValue())) {
      throw failure("FOCA0002", number, target);
    }
    if (target == AtomicType.DECIMAL) {
      return DecimalValue.of(DecimalValue.exact(number));
    }
    return Integers.restrict(
        number instanceof DecimalValue
            ? Integers.of(DecimalValue.exact(number).toBigInteger())
            : Integers.truncate(number.doubleValue()),
        target);
  }

  private static XdmError failure(String code, Atomic value, AtomicType target) {
    return new XdmError(
        code,
        "cannot cast the "
            + value.type()
            + " "
            + XdmError.quote(value.stringValue())
            + " to "
            + target);
  }
}
