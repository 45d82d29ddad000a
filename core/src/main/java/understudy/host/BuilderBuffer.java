package understudy.host;

/** The buffer for hosts whose strings are arrays of characters: the JVM and WebAssembly. */
public final class BuilderBuffer implements TextBuffer {
  private final StringBuilder builder = new StringBuilder();

  @Override
  public TextBuffer append(String text) {
    builder.append(text);
    return this;
  }

  @Override
  public TextBuffer append(String text, int start, int end) {
    builder.append(text, start, end);
    return this;
  }

  @Override
  public TextBuffer append(char c) {
    builder.append(c);
    return this;
  }

  @Override
  public int length() {
    return builder.length();
  }

  @Override
  public String text() {
    return builder.toString();
  }
}
