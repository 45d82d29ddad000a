package understudy.xdm.atomic;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.host.TextBuffer;

/**
 * An order that is spelt out in the syntax of Java's {@code RuleBasedCollator}, such as {@code <
 * a,A < b,B < ch}. Characters that the rules leave out come last, by their code points.
 */
final class RuleCollation implements Collation {
  /** The signs of a difference in letter, accent and case, and of none. */
  private static final String RELATIONS = "<;,=";

  private static final int LEVELS = 3;

  /** For each character or group of characters, its rank at each level. */
  private final Map<String, int[]> ranks = new HashMap<>();

  private final int levels;
  private int longest = 1;

  private RuleCollation(int levels) {
    this.levels = Math.min(levels, LEVELS);
  }

  /** Null for rules that do not begin with a relation, or that go back to an earlier place. */
  static @Nullable Collation of(String rules, int levels) {
    RuleCollation collation = new RuleCollation(levels);
    int[] rank = null;
    String entry = "";
    boolean isQuoted = false;
    for (char c : (rules + "=").toCharArray()) {
      int level = isQuoted ? -1 : RELATIONS.indexOf(c);
      if (level >= 0) {
        collation.add(entry, rank);
        entry = "";
        rank = next(rank, level);
      } else if (c == '\'') {
        isQuoted = !isQuoted;
      } else if (isQuoted || c > ' ') {
        if (rank == null || (c == '&' && !isQuoted)) {
          return null;
        }
        entry += c;
      }
    }
    return collation;
  }

  private static int[] next(int @Nullable [] previous, int level) {
    int[] rank = new int[LEVELS];
    for (int i = 0; i < LEVELS && i <= level; i++) {
      rank[i] = (previous == null ? 0 : previous[i]) + (i == level ? 1 : 0);
    }
    return rank;
  }

  private void add(String entry, int @Nullable [] rank) {
    if (rank != null && !entry.isEmpty()) {
      ranks.put(entry, rank);
      longest = Math.max(longest, entry.length());
    }
  }

  @Override
  public int compare(String a, String b) {
    int order = 0;
    for (int level = 0; level < levels && order == 0; level++) {
      order = weights(a, level).compareTo(weights(b, level));
    }
    return order;
  }

  /**
   * One character for each rank. What comes before the first letter of the rules has no rank as a
   * letter.
   */
  private String weights(String text, int level) {
    TextBuffer weights = TextBuffer.create();
    for (int at = 0, end; at < text.length(); at = end) {
      end = Math.min(text.length(), at + longest);
      while (end > at + 1 && !ranks.containsKey(text.substring(at, end))) {
        end--;
      }
      int[] rank = ranks.get(text.substring(at, end));
      if (rank == null) {
        weights.append(level == 0 ? Character.MAX_VALUE + text.substring(at, end) : "");
      } else if (level > 0 || rank[0] > 0) {
        weights.append((char) rank[level]);
      }
    }
    return weights.text();
  }
}
