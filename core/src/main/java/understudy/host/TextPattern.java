package understudy.host;

/**
 * A regular expression of the platform's. Until a browser has optimized the engine, one call of it
 * costs less than a loop over a few characters.
 */
public interface TextPattern {
  boolean isFoundIn(String text);
}
