package understudy.xdm;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Every static and dynamic error. It is thrown where the cause is known, and placed higher up. */
@SuppressWarnings("serial")
public final class XdmError extends RuntimeException {
  /** The code for going past one of the {@link Limits}. */
  public static final String LIMIT_EXCEEDED = "XPDY0130";

  /** The code for a file or an answer that is still on its way. */
  public static final String NOT_YET = "UNDY0001";

  private static final int LONGEST_QUOTE = 80;

  private final QName code;
  private final String description;
  private final Sequence value;
  private final List<String> calls = new ArrayList<>();
  private @Nullable Location location;

  /** An error with a W3C code, such as XPTY0004. */
  public XdmError(String code, String description) {
    this(new QName("err", Uris.ERR, code), description, Sequence.empty(), null);
  }

  public XdmError(QName code, String description, Sequence value, @Nullable Throwable cause) {
    super(description, cause);
    this.code = code;
    this.description = description;
    this.value = value;
  }

  /** Shows an offending value in a message, shortened if need be. */
  public static String quote(String text) {
    boolean fits = text.length() <= LONGEST_QUOTE;
    return "'" + (fits ? text : text.substring(0, LONGEST_QUOTE) + "...") + "'";
  }

  /** The innermost location wins. */
  public XdmError at(Location place) {
    if (location == null) {
      location = place;
    }
    return this;
  }

  public QName code() {
    return code;
  }

  /** The code as people write it: a W3C code has no prefix. */
  public String codeName() {
    return code.uri().equals(Uris.ERR) ? code.local() : code.toString();
  }

  public boolean hasCode(String w3cCode) {
    return code.is(Uris.ERR, w3cCode);
  }

  /** The cause alone, without code or place. */
  public String description() {
    return description;
  }

  /** The third argument of {@code fn:error}. */
  public Sequence value() {
    return value;
  }

  public Location location() {
    return location == null ? Location.UNKNOWN : location;
  }

  /** The calls that led here, innermost first. The code that runs them fills this in. */
  public List<String> calls() {
    return calls;
  }

  /** {@code file:line:column: CODE cause}, then the instruction and the calls. */
  @Override
  public String getMessage() {
    String position = location().position();
    String message =
        (position.isEmpty() ? "" : position + ": ")
            + codeName()
            + " "
            + description
            + location().detail();
    for (String call : calls) {
      message += "\n  called from " + call;
    }
    return message;
  }
}
