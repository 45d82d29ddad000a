package understudy.xslt.run;

import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.Sequence;

/**
 * One result of a transformation, not yet serialized.
 *
 * @param value a document node, unless the items were asked for as they are
 */
public record ResultDocument(String uri, Sequence value, OutputProperties output) {
  public Node tree() {
    return (Node) value.get(0);
  }
}
