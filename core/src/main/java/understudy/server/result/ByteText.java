package understudy.server.result;

import understudy.host.TextBuffer;

/** Bytes as text of one character each, in which markup can be found without decoding them. */
public final class ByteText {
  private ByteText() {}

  public static String of(byte[] bytes, int mostBytes) {
    TextBuffer text = TextBuffer.create();
    for (int i = 0; i < Math.min(bytes.length, mostBytes); i++) {
      text.append((char) (bytes[i] & 0xFF));
    }
    return text.text();
  }

  static byte[] toBytes(String text) {
    byte[] bytes = new byte[text.length()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = (byte) text.charAt(i);
    }
    return bytes;
  }
}
