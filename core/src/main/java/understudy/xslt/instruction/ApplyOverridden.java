package understudy.xslt.instruction;

import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Receiver;
import understudy.xdm.XdmError;
import understudy.xslt.run.Activation;
import understudy.xslt.run.Instruction;
import understudy.xslt.run.Mode;
import understudy.xslt.run.Rule;
import understudy.xslt.run.Work;

/**
 * {@code xsl:apply-imports} and {@code xsl:next-match}.
 *
 * @param overrides whether the current rule can hand over to another
 */
public record ApplyOverridden(BiPredicate<Rule, Rule> overrides, Arguments arguments)
    implements Instruction {
  @Override
  public @Nullable Work run(Context context, Receiver out) {
    Activation call = arguments.evaluate(context);
    Rule current = call.rule();
    Mode mode = call.mode();
    if (current == null || mode == null || context.itemOrNull() == null) {
      throw new XdmError("XTDE0560", "there is no current template rule here");
    }
    return mode.apply(context, call, rule -> overrides.test(current, rule), out);
  }
}
