package understudy.xslt.v3.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import understudy.xpath.v3.Spelling;

/** Suggests the name that a misspelt one was meant to be. */
public final class Hints {
  private Hints() {}

  /** {@code "; did you mean name?"}, or nothing. */
  public static String didYouMean(Object written, Collection<?> known) {
    List<String> candidates = new ArrayList<>();
    known.forEach(name -> candidates.add(String.valueOf(name)));
    return Spelling.suggestion(written.toString(), candidates);
  }
}
