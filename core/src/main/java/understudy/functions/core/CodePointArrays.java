package understudy.functions.core;

import understudy.host.TextBuffer;

/** Strings as their code points. */
public final class CodePointArrays {
  private CodePointArrays() {}

  public static int[] toArray(String text) {
    int[] codePoints = new int[Codepoints.count(text)];
    for (int i = 0, index = 0; i < codePoints.length; i++) {
      codePoints[i] = text.codePointAt(index);
      index += Character.charCount(codePoints[i]);
    }
    return codePoints;
  }

  public static String toText(int codePoint) {
    return TextBuffer.create().appendCodePoint(codePoint).text();
  }
}
