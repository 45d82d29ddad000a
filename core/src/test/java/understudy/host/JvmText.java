package understudy.host;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

public final class JvmText implements TextHost {
  @Override
  public TextBuffer newBuffer() {
    return new BuilderBuffer();
  }

  @Override
  public <V> StringMap<V> newMap() {
    return new HashedStringMap<>();
  }

  @Override
  public TextPattern pattern(String regex) {
    return Pattern.compile(regex).asPredicate()::test;
  }

  @Override
  public String upperCase(String text) {
    return text.toUpperCase(Locale.ROOT);
  }

  @Override
  public String lowerCase(String text) {
    return text.toLowerCase(Locale.ROOT);
  }

  @Override
  public String normalize(String text, String form) {
    return Normalizer.normalize(text, Normalizer.Form.valueOf(form));
  }

  @Override
  public boolean isAlphanumeric(int codePoint) {
    int type = Character.getType(codePoint);
    return Character.isLetterOrDigit(codePoint)
        || type == Character.LETTER_NUMBER
        || type == Character.OTHER_NUMBER;
  }

  @Override
  public int digitValue(int codePoint) {
    return Character.isDigit(codePoint) ? Character.digit(codePoint, 10) : -1;
  }

  @Override
  public boolean hasSurrogates(String text) {
    return text.chars().anyMatch(c -> Character.isSurrogate((char) c));
  }
}
