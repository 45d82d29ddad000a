package understudy.xslt.run;

/**
 * The import precedence of a stylesheet level. Ranks are given after a level's imports have theirs,
 * so what a level imports is the range just below it.
 */
public final class Precedence {
  private final int lowestImported;
  private int rank = Integer.MAX_VALUE;

  public Precedence(int lowestImported) {
    this.lowestImported = lowestImported;
  }

  public void settle(int finalRank) {
    rank = finalRank;
  }

  public int rank() {
    return rank;
  }

  public boolean imports(Precedence other) {
    return other.rank >= lowestImported && other.rank < rank;
  }
}
