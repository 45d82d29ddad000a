package understudy.xslt.compile;

/** A child in a stylesheet once comments, instructions and spare white space are gone. */
public interface StyleNode {
  record StyleText(String text) implements StyleNode {}
}
