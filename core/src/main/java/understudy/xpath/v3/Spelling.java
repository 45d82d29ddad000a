package understudy.xpath.v3;

import java.util.List;
import understudy.xdm.XmlChars;

/** Finds the name that a misspelt one was meant to be. */
public final class Spelling {
  private Spelling() {}

  /** {@code "; did you mean $name?"} with the nearest candidate, or nothing if none is near. */
  public static String suggestion(String written, List<String> candidates) {
    String best = null;
    int bound = Math.min(3, written.length() / 4 + 1) + 1;
    for (String candidate : candidates) {
      int distance = distance(XmlChars.asciiLowerCase(written), XmlChars.asciiLowerCase(candidate));
      if (distance < bound && !candidate.equals(written)) {
        best = candidate;
        bound = distance;
      }
    }
    return best == null ? "" : "; did you mean " + best + "?";
  }

  /** The number of insertions, deletions, replacements and swaps of neighbours. */
  private static int distance(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
