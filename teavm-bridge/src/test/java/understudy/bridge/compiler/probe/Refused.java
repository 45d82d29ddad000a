package understudy.bridge.compiler.probe;

import org.teavm.jso.JSExport;

/** Each private method does one thing whose meaning the build would change. */
public final class Refused {
  private Refused() {}

  @JSExport
  public static String all(String text) {
    return "" + arrayTest(text) + arrayLiteral(text) + name(text) + index(text) + lock(text);
  }

  private static boolean arrayTest(Object value) {
    return value instanceof String[];
  }

  private static boolean arrayLiteral(Object value) {
    return String[].class.isInstance(value);
  }

  private static String name(Object value) {
    return value.getClass().getName();
  }

  private static char index(String text) {
    try {
      return text.charAt(9);
    } catch (IndexOutOfBoundsException tooShort) {
      return ' ';
    }
  }

  private static int lock(Object value) {
    synchronized (value) {
      return value.hashCode();
    }
  }
}
