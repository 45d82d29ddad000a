package understudy.xdm;

import org.jspecify.annotations.Nullable;

/** The built-in atomic types of XML Schema and the data model. */
public enum AtomicType {
  ANY_ATOMIC("anyAtomicType", null),
  UNTYPED_ATOMIC("untypedAtomic", ANY_ATOMIC),
  STRING("string", ANY_ATOMIC),
  NORMALIZED_STRING("normalizedString", STRING),
  TOKEN("token", NORMALIZED_STRING),
  LANGUAGE("language", TOKEN),
  NMTOKEN("NMTOKEN", TOKEN),
  NAME("Name", TOKEN),
  NCNAME("NCName", NAME),
  ID("ID", NCNAME),
  IDREF("IDREF", NCNAME),
  ENTITY("ENTITY", NCNAME),
  ANY_URI("anyURI", ANY_ATOMIC),
  BOOLEAN("boolean", ANY_ATOMIC),
  DOUBLE("double", ANY_ATOMIC),
  FLOAT("float", ANY_ATOMIC),
  DECIMAL("decimal", ANY_ATOMIC),
  INTEGER("integer", DECIMAL),
  NON_POSITIVE_INTEGER("nonPositiveInteger", INTEGER),
  NEGATIVE_INTEGER("negativeInteger", NON_POSITIVE_INTEGER),
  LONG("long", INTEGER),
  INT("int", LONG),
  SHORT("short", INT),
  BYTE("byte", SHORT),
  NON_NEGATIVE_INTEGER("nonNegativeInteger", INTEGER),
  POSITIVE_INTEGER("positiveInteger", NON_NEGATIVE_INTEGER),
  UNSIGNED_LONG("unsignedLong", NON_NEGATIVE_INTEGER),
  UNSIGNED_INT("unsignedInt", UNSIGNED_LONG),
  UNSIGNED_SHORT("unsignedShort", UNSIGNED_INT),
  UNSIGNED_BYTE("unsignedByte", UNSIGNED_SHORT),
  DURATION("duration", ANY_ATOMIC),
  YEAR_MONTH_DURATION("yearMonthDuration", DURATION),
  DAY_TIME_DURATION("dayTimeDuration", DURATION),
  DATE_TIME("dateTime", ANY_ATOMIC),
  DATE_TIME_STAMP("dateTimeStamp", DATE_TIME),
  DATE("date", ANY_ATOMIC),
  TIME("time", ANY_ATOMIC),
  G_YEAR_MONTH("gYearMonth", ANY_ATOMIC),
  G_YEAR("gYear", ANY_ATOMIC),
  G_MONTH_DAY("gMonthDay", ANY_ATOMIC),
  G_DAY("gDay", ANY_ATOMIC),
  G_MONTH("gMonth", ANY_ATOMIC),
  HEX_BINARY("hexBinary", ANY_ATOMIC),
  BASE64_BINARY("base64Binary", ANY_ATOMIC),
  QNAME("QName", ANY_ATOMIC),
  NOTATION("NOTATION", ANY_ATOMIC);

  private final String localName;
  private final @Nullable AtomicType base;

  AtomicType(String localName, @Nullable AtomicType base) {
    this.localName = localName;
    this.base = base;
  }

  public static @Nullable AtomicType named(String localName) {
    for (AtomicType type : values()) {
      if (type.localName.equals(localName)) {
        return type;
      }
    }
    return null;
  }

  public String localName() {
    return localName;
  }

  public boolean isSubtypeOf(AtomicType other) {
    return this == other || (base != null && base.isSubtypeOf(other));
  }

  public AtomicType primitive() {
    return base == null || base == ANY_ATOMIC ? this : base.primitive();
  }

  @Override
  public String toString() {
    return "xs:" + localName;
  }
}
