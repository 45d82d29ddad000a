package understudy.api;

import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.xdm.Limits;
import understudy.xdm.QName;
import understudy.xml.StrictSyntax;

/**
 * What holds for many calls.
 *
 * @param functions the caller's own, by name and arity; a negative arity stands for any
 */
public record Engine(
    XsltChoice xslt, Limits limits, BiFunction<QName, Integer, @Nullable Definition> functions) {
  public static Engine of(XsltChoice xslt) {
    return new Engine(xslt, Limits.DEFAULT, (name, arity) -> null);
  }

  public Engine withXslt(XsltChoice other) {
    return new Engine(other, limits, functions);
  }

  public Engine withLimits(Limits other) {
    return new Engine(xslt, other, functions);
  }

  public Engine withFunctions(BiFunction<QName, Integer, @Nullable Definition> other) {
    return new Engine(xslt, limits, other);
  }

  /**
   * @param messages takes the text of {@code xsl:message} and {@code fn:trace}
   * @param warnings takes what there is to say about the files, such as a DTD that was skipped
   */
  public Job newJob(Fetcher fetcher, Consumer<String> messages, Consumer<String> warnings) {
    return new Job(this, new Loader(fetcher, limits, warnings), messages);
  }

  /** The same, for a job that refuses every file which is not well-formed. */
  public Job newStrictJob(Fetcher fetcher, Consumer<String> messages, Consumer<String> warnings) {
    return new Job(this, new Loader(fetcher, limits, warnings, StrictSyntax.INSTANCE), messages);
  }
}
