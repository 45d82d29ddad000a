package understudy.bridge.compiler.probe;

import org.teavm.jso.JSExport;

/** A program that reports what Java's constructs do, on the JVM or compiled. */
public final class Probe {
  private Probe() {}

  @JSExport
  public static String java() {
    Notes notes = new Notes();
    Strings.observe(notes);
    Types.observe(notes);
    Initializers.observe(notes);
    Flow.observe(notes);
    Lists.observe(notes);
    Maps.observe(notes);
    Constants.observe(notes);
    return notes.toString();
  }

  /** What only JavaScript can run. */
  @JSExport
  public static String boundary() {
    Notes notes = new Notes();
    Boundary.observe(notes);
    return notes.toString();
  }
}
