package understudy.xslt.run;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.xdm.Limits;
import understudy.xdm.Location;
import understudy.xdm.Receiver;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;

/**
 * XSLT's part of the dynamic context.
 *
 * @param parameters the arguments of the running template, by name
 * @param ambient what passes through calls unseen, such as tunnel parameters and the current group
 * @param depth how many calls are open, tail calls included
 * @param tailCalls how many of those were the last thing that a template did
 */
public record Activation(
    @Nullable Mode mode,
    @Nullable Rule rule,
    @Nullable Bindings parameters,
    @Nullable Bindings ambient,
    int depth,
    int tailCalls,
    @Nullable CallSite caller)
    implements Context.Extension {

  public static final Activation TOP = new Activation(null, null, null, null, 0, 0, null);

  /** The ambient key for where output goes: the URI of a result, or {@link #TEMPORARY}. */
  public static final Object OUTPUT = new Object();

  public static final String TEMPORARY = "#temporary";

  private static final Bindings IN_FUNCTION = new Bindings(OUTPUT, TEMPORARY, null);
  private static final int CALLS_SHOWN = 12;

  /** The calls that are open. It holds no values, so tail calls can let go of theirs. */
  public record CallSite(Location location, @Nullable CallSite outer) {}

  public static Activation of(Context context) {
    return (Activation) Objects.requireNonNull(context.extension());
  }

  /** One level deeper, with the same mode and rule. */
  public Activation call(Location site, @Nullable Bindings arguments, @Nullable Bindings passedOn) {
    return call(site, arguments, passedOn, false);
  }

  public Activation call(
      Location site, @Nullable Bindings arguments, @Nullable Bindings passedOn, boolean isTail) {
    boolean repeats = caller != null && caller.location == site;
    return new Activation(
        mode,
        rule,
        arguments,
        passedOn,
        depth + 1,
        isTail ? tailCalls + 1 : tailCalls,
        repeats ? caller : new CallSite(site, caller));
  }

  public Activation in(@Nullable Mode newMode, @Nullable Rule newRule) {
    return newMode == mode && newRule == rule
        ? this
        : new Activation(newMode, newRule, parameters, ambient, depth, tailCalls, caller);
  }

  public Activation withAmbient(Object key, @Nullable Object value) {
    return new Activation(
        mode, rule, parameters, Bindings.rebind(ambient, key, value), depth, tailCalls, caller);
  }

  @Override
  public Activation inFunctionCall() {
    return ambient == IN_FUNCTION && mode == null
        ? this
        : new Activation(null, null, null, IN_FUNCTION, depth, tailCalls, caller);
  }

  /** Runs a called body, now or as suspended work. */
  public @Nullable Work enter(Instruction body, Context frame, Receiver out) {
    Limits limits = frame.environment().limits();
    if (depth - tailCalls > limits.maxRecursionDepth()) {
      throw Limits.exceeded(
          "calls are nested too deeply, perhaps endlessly",
          "maxRecursionDepth",
          limits.maxRecursionDepth());
    }
    if (tailCalls > limits.maxTailCalls()) {
      throw Limits.exceeded(
          "a loop by calls goes on too long, perhaps endlessly",
          "maxTailCalls",
          limits.maxTailCalls());
    }
    return depth % Work.STACK_LEVELS == 0
        ? new Work(() -> body.run(frame, out))
        : body.run(frame, out);
  }

  /** Adds the innermost calls to an error that has none yet. */
  public XdmError explain(XdmError error) {
    List<String> calls = error.calls();
    if (calls.isEmpty()) {
      for (CallSite site = caller; site != null && calls.size() < CALLS_SHOWN; site = site.outer) {
        if (site.location != Location.UNKNOWN) {
          calls.add(Whitespace.trim(site.location.construct() + " " + site.location.position()));
        }
      }
    }
    return error;
  }
}
