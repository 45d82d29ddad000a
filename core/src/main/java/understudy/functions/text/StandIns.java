package understudy.functions.text;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.expr.Args;
import understudy.expr.Definition;
import understudy.expr.Environment;
import understudy.expr.Memo;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xml.XmlParser;

/**
 * Lets a run go on past a file that has not arrived, so that it asks for its other files too and
 * they load side by side. Such a run is thrown away, so nothing is ever made of a stand-in.
 */
public final class StandIns {
  private static final Memo<StandIns> OF_RUN = new Memo<>(StandIns::new);

  /** A recursion over stand-ins may never end. */
  private static final int MOST_USES = 10_000;

  private final Map<Object, Sequence> lastLoaded = new HashMap<>();
  private @Nullable XdmError awaited;
  private int uses;

  private StandIns() {}

  /**
   * Loads a file, or gives a blank for it. A stylesheet that checks its types fails on a blank; it
   * then gets the file that the same place loaded before, which is likely to be of the same kind.
   */
  public static Sequence load(
      Environment environment, Object place, Supplier<Sequence> load, Supplier<Sequence> blank) {
    StandIns run = environment.memo(OF_RUN);
    try {
      Sequence file = load.get();
      run.lastLoaded.put(place, file);
      return file;
    } catch (XdmError error) {
      Resources.OnMiss next = environment.resources().onMiss();
      if (!error.hasCode(XdmError.NOT_YET)
          || next == Resources.OnMiss.STOP
          || ++run.uses > MOST_USES) {
        throw error;
      }
      run.awaited = error;
      Sequence alike =
          next == Resources.OnMiss.GO_ON_WITH_LIKE_FILE ? run.lastLoaded.get(place) : null;
      return alike != null ? alike : blank.get();
    }
  }

  /** {@link #load} for a call of a function. */
  public static Sequence load(Args args, Definition.Body load, Supplier<Sequence> blank) {
    return load(args.environment(), args.staticContext(), () -> load.call(args), blank);
  }

  public static Node blankDocument() {
    return XmlParser.parseFragment("", TreeInfo.UNKNOWN, Limits.DEFAULT);
  }

  /** Ends a run that has used a stand-in, before the caller's own code sees what came of that. */
  public static void stopIfUsed(Environment environment) {
    XdmError awaited = environment.memo(OF_RUN).awaited;
    if (awaited != null) {
      throw awaited;
    }
  }
}
