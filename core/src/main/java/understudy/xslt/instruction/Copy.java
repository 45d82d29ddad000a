package understudy.xslt.instruction;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Item;
import understudy.xdm.Namespaces;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Receiver;
import understudy.xdm.XdmError;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * {@code xsl:copy} of the context item.
 *
 * @param namespaces which of an element's bindings its copy gets
 * @param startTag what goes on an element before its content: attribute sets
 */
public record Copy(Function<Node, Namespaces> namespaces, Instruction startTag, Instruction body)
    implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Item item = context.itemOrNull();
    if (item == null) {
      throw new XdmError("XTTE0945", "there is no context item to copy");
    }
    if (!(item instanceof Node node)) {
      out.append(item);
      return null;
    }
    if (node.kind() == NodeKind.ELEMENT) {
      out.startElement(node.requireName(), namespaces.apply(node));
      Work.complete(startTag.run(context, out));
      Work rest = body.run(context, out);
      return rest == null
          ? StartElement.END.run(context, out)
          : Work.then(rest, () -> StartElement.END.run(context, out));
    }
    if (node.kind() == NodeKind.DOCUMENT) {
      out.startDocument(node.info());
      return Work.then(
          body.run(context, out),
          () -> {
            out.endDocument();
            return null;
          });
    }
    node.writeTo(out);
    return null;
  }
}
