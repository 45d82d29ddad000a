package understudy.server.load;

import understudy.xdm.Limits;

/** Counts what one page has loaded, starting with its own XML. */
public final class Allowance {
  /**
   * @param maxInputSize bytes of the page's XML and all its files together
   * @param maxFiles files besides the page's XML
   */
  public record Bounds(int maxInputSize, int maxFiles) {
    public static final Bounds DEFAULT = new Bounds(50_000_000, 1_000);
  }

  private final Bounds bounds;
  private int bytesLeft;
  private int files = -1;

  public Allowance(Bounds bounds) {
    this.bounds = bounds;
    this.bytesLeft = bounds.maxInputSize;
  }

  public int bytesLeft() {
    return Math.max(bytesLeft, 0);
  }

  public void count(Download file) {
    files++;
    bytesLeft = Math.max(bytesLeft - file.body().length, -1);
  }

  /** The message for the limit that has been passed; empty if none has. */
  public String excess() {
    if (bytesLeft < 0) {
      return refusal("the page and its files are too large", "maxInputSize", bounds.maxInputSize);
    }
    return files > bounds.maxFiles
        ? refusal("the page loads too many files", "maxFiles", bounds.maxFiles)
        : "";
  }

  private static String refusal(String what, String setting, int limit) {
    return Limits.exceeded(what, setting, limit).getMessage();
  }
}
