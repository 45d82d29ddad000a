package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Namespaces;
import understudy.xdm.Receiver;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * The start tag of a literal result element or of {@code xsl:element}. The content follows in the
 * same block, up to {@link #END}.
 */
public record StartElement(NameSource name, Namespaces namespaces) implements Instruction {
  public static final Instruction END =
      (context, out) -> {
        out.endElement();
        return null;
      };

  @Override
  public @Nullable Work run(Context context, Receiver out) {
    out.startElement(name.evaluate(context), namespaces);
    return null;
  }
}
