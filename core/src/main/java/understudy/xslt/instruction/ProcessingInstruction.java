package understudy.xslt.instruction;

import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Expr;
import understudy.xdm.Receiver;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Work;

/**
 * {@code xsl:processing-instruction}.
 *
 * @param repairs whether the name is checked and the data mended, as XSLT 2.0 asks
 */
public record ProcessingInstruction(Expr name, Expr value, boolean repairs) implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    String target = Whitespace.trim(name.asString(context));
    if ((repairs && !XmlChars.isNcName(target)) || XmlChars.asciiLowerCase(target).equals("xml")) {
      throw new XdmError(
          "XTDE0890", XdmError.quote(target) + " cannot name a processing instruction");
    }
    String data = value.asString(context);
    if (repairs) {
      data = data.substring(Whitespace.skip(data, 0)).replace("?>", "? >");
    } else if (data.contains("?>")) {
      throw new XdmError(
          "XQDY0026", "a processing instruction cannot hold '?>': " + XdmError.quote(data));
    }
    out.processingInstruction(target, data);
    return null;
  }
}
