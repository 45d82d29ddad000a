package understudy.xslt.v3.instruction;

import understudy.serialize.OutputProperties;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.QName;
import understudy.xdm.Receiver;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.tree.Collector;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;
import understudy.xdm.types.ArrayItem;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.run.Transformation;
import understudy.xslt.v3.context.Constructed;

/** Collects one final result: as a tree, or as its items where the output method takes those. */
public final class FinalResult {
  /**
   * Where no tree was asked for, an item that cannot stand at the top is one for the serializer.
   */
  private static final ContentRules TO_SERIALIZE =
      new ContentRules() {
        @Override
        public void misplaced(String what, boolean insideElement) {
          if (!insideElement) {
            throw new XdmError("SENR0001", "the " + what + " cannot be serialized by itself");
          }
          ContentRules.XSLT.misplaced(what, true);
        }

        @Override
        public XdmError notContent(String what, boolean insideElement) {
          return insideElement
              ? ContentRules.XSLT.notContent(what, true)
              : new XdmError("SENR0001", what + " needs the output method json or adaptive");
        }
      };

  private final Transformation run;
  private final String uri;
  private final OutputProperties output;
  private final boolean buildsTree;
  private final Collector collector;

  public FinalResult(Transformation run, String uri, OutputProperties output) {
    this.run = run;
    this.uri = uri;
    this.output = output;
    String method = output.get("method", "");
    boolean takesItems = method.equals("json") || method.equals("adaptive");
    this.buildsTree =
        !run.invocation().raw && output.get("build-tree", takesItems ? "no" : "yes").equals("yes");
    TreeInfo info = TreeInfo.temporary(uri);
    this.collector =
        buildsTree && output.get("item-separator") == null
            ? TreeBuilder.ofDocument(
                info,
                output.get("build-tree") == null ? TO_SERIALIZE : ContentRules.XSLT,
                run.limits())
            : Constructed.collector(run.top(), info);
  }

  public Receiver receiver() {
    return collector;
  }

  public ResultDocument finish() {
    Sequence value = collector.finish();
    String separator = output.get("item-separator");
    if (buildsTree && separator != null) {
      TreeBuilder tree = run.newDocument(TreeInfo.temporary(uri));
      Sequence items = ArrayItem.flatten(value);
      for (int i = 0; i < items.size(); i++) {
        tree.text(i == 0 ? "" : separator);
        tree.append(items.get(i));
      }
      value = tree.finish();
    }
    if (output.get("method") == null && value.first() instanceof Node node) {
      output.set("method", defaultMethod(node));
    }
    if (output.get("method", "").equals("adaptive") && output.get("omit-xml-declaration") == null) {
      output.set("omit-xml-declaration", "no");
    }
    return new ResultDocument(uri, value, output);
  }

  /** XSLT 3.0 §26. */
  private static String defaultMethod(Node result) {
    for (Node node = result.kind() == NodeKind.DOCUMENT ? result.firstChild() : result;
        node != null;
        node = node.nextSibling()) {
      if (node.kind() == NodeKind.ELEMENT) {
        QName name = node.requireName();
        boolean isHtml =
            name.uri().isEmpty() && XmlChars.asciiLowerCase(name.local()).equals("html");
        return isHtml ? "html" : name.is(Uris.XHTML, "html") ? "xhtml" : "xml";
      }
      if (node.kind() == NodeKind.TEXT && !Whitespace.isBlank(node.stringValue())) {
        break;
      }
    }
    return "xml";
  }
}
