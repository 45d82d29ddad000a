package understudy.bridge.compiler.probe;

/** What a probe has observed, a line for each topic. */
final class Notes {
  private final StringBuilder text = new StringBuilder();

  void add(String topic, Object... values) {
    text.append(topic).append(':');
    for (Object value : values) {
      text.append(' ').append(value);
    }
    text.append('\n');
  }

  /** Hides a value and its type from the compilers, so that the work is left for the run. */
  @SuppressWarnings("unchecked")
  static <T> T opaque(T value) {
    Object[] box = {value, new Notes()};
    return (T) box[0];
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
