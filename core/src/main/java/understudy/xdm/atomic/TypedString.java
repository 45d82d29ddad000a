package understudy.xdm.atomic;

import org.jspecify.annotations.Nullable;
import understudy.xdm.AtomicType;
import understudy.xdm.StringValue;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** An xs:anyURI, or a value of a type derived from xs:string. */
public final class TypedString extends StringValue {
  private final AtomicType type;

  /** The caller has checked the value against the type. */
  public TypedString(String value, AtomicType type) {
    super(value);
    this.type = type;
  }

  public static TypedString anyUri(String value) {
    return new TypedString(value, AtomicType.ANY_URI);
  }

  /** Applies the type's white space rule; null if the result is not of the type. */
  static @Nullable TypedString parse(String text, AtomicType type) {
    String value =
        type == AtomicType.NORMALIZED_STRING
            ? text.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ')
            : Whitespace.collapse(text);
    boolean valid =
        switch (type) {
          case LANGUAGE -> isLanguage(value);
          case NMTOKEN -> !value.isEmpty() && XmlChars.isNcName("_" + value.replace(':', '_'));
          case NAME -> XmlChars.isNcName(value.replace(':', '_'));
          case NCNAME, ID, IDREF, ENTITY -> XmlChars.isNcName(value);
          default -> true;
        };
    return valid ? new TypedString(value, type) : null;
  }

  private static boolean isLanguage(String tag) {
    int start = 0;
    for (int i = 0; i <= tag.length(); i++) {
      char c = i < tag.length() ? tag.charAt(i) : '-';
      if (c == '-' && i > start && i - start <= 8) {
        start = i + 1;
      } else if (((c | 0x20) < 'a' || (c | 0x20) > 'z') && (start == 0 || !XmlChars.isDigit(c))) {
        return false;
      }
    }
    return true;
  }

  @Override
  public AtomicType type() {
    return type;
  }
}
