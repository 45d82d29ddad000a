package understudy.host;

/** Stands in for {@link StringBuilder}, which in JavaScript copies character by character. */
public interface TextBuffer {
  static TextBuffer create() {
    return TextHost.HOST.newBuffer();
  }

  TextBuffer append(String text);

  TextBuffer append(String text, int start, int end);

  TextBuffer append(char c);

  default TextBuffer appendCodePoint(int codePoint) {
    return codePoint < 0x10000
        ? append((char) codePoint)
        : append(Character.highSurrogate(codePoint)).append(Character.lowSurrogate(codePoint));
  }

  int length();

  String text();
}
