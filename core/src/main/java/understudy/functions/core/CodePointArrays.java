package understudy.functions.core;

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
}
