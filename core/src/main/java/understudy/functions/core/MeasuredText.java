package understudy.functions.core;

import java.util.ArrayList;
import java.util.List;
import understudy.expr.Environment;
import understudy.expr.Memo;

/**
 * A string and its number of characters. Finding that takes a scan, so a run keeps the last few
 * long strings, and the parts that were cut from them: loops walk along one string, or eat it up.
 */
public final class MeasuredText {
  private static final Memo<List<MeasuredText>> RECENT = new Memo<>(ArrayList::new);
  private static final int KEPT = 4;
  private static final int LONG = 128;

  private String text;
  private final int count;

  // The character that was last asked for, and its offset in UTF-16 units.
  private int character;
  private int offset;

  private MeasuredText(String text, int count) {
    this.text = text;
    this.count = count;
  }

  static int count(String text, Environment run) {
    return text.length() < LONG ? Codepoints.count(text) : of(text, run).count;
  }

  /** As {@link Codepoints#slice}. */
  static String slice(String text, int start, int end, Environment run) {
    if (text.length() < LONG) {
      return Codepoints.slice(text, start, end);
    }
    MeasuredText whole = of(text, run);
    int from = Math.min(start, whole.count);
    int to = Math.min(end, whole.count);
    return keep(text.substring(whole.offsetOf(from), whole.offsetOf(to)), to - from, run);
  }

  /** The text from an offset in UTF-16 units. */
  public static String suffix(String text, int offset, Environment run) {
    String rest = text.substring(offset);
    return rest.length() < LONG
        ? rest
        : keep(rest, of(text, run).count - Codepoints.count(text.substring(0, offset)), run);
  }

  private static MeasuredText of(String text, Environment run) {
    List<MeasuredText> recent = run.memo(RECENT);
    for (int i = 0; i < recent.size(); i++) {
      MeasuredText known = recent.get(i);
      if (known.text.equals(text)) {
        // The very same string compares at once.
        known.text = text;
        recent.add(0, recent.remove(i));
        return known;
      }
    }
    keep(text, Codepoints.count(text), run);
    return recent.get(0);
  }

  private static String keep(String text, int count, Environment run) {
    if (text.length() >= LONG) {
      List<MeasuredText> recent = run.memo(RECENT);
      recent.add(0, new MeasuredText(text, count));
      if (recent.size() > KEPT) {
        recent.remove(KEPT);
      }
    }
    return text;
  }

  private int offsetOf(int wanted) {
    if (count == text.length() || wanted == count) {
      return wanted == count ? text.length() : wanted;
    }
    if (wanted < character - wanted) {
      character = 0;
      offset = 0;
    }
    for (; character < wanted; character++) {
      offset += Character.charCount(text.codePointAt(offset));
    }
    for (; character > wanted; character--) {
      offset -= offset > 1 ? Character.charCount(text.codePointAt(offset - 2)) : 1;
    }
    return offset;
  }
}
