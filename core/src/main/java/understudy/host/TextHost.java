package understudy.host;

import java.util.ServiceLoader;

/** String work that the platform does faster, or with tables that we would rather not ship. */
public interface TextHost {
  TextHost HOST = ServiceLoader.load(TextHost.class).iterator().next();

  TextBuffer newBuffer();

  <V> StringMap<V> newMap();

  /** {@code regex} must mean the same to Java and to JavaScript. */
  TextPattern pattern(String regex);

  String upperCase(String text);

  String lowerCase(String text);

  /** {@code form} is NFC, NFD, NFKC or NFKD. */
  String normalize(String text, String form);

  /** Whether the character is in one of Unicode's categories L and N. */
  boolean isAlphanumeric(int codePoint);

  /** The character's value as a decimal digit of any script, or -1. */
  int digitValue(int codePoint);

  boolean hasSurrogates(String text);
}
