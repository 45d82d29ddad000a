package understudy.expr;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import understudy.host.ClockHost;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.PercentEncoding;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.XdmError;

/** What stays the same throughout one evaluation, query or transformation. */
public class Environment {
  private final Conversions conversions;
  private final Resources resources;
  private final Limits limits;
  private final Consumer<String> log;
  private final Map<String, Node> documents = new HashMap<>();
  private final Map<Node, String> generatedIds = new HashMap<>();
  private final Map<Memo<?>, Object> memos = new HashMap<>();
  private double now = Double.NaN;
  private int timezone;
  private int openCalls;

  /** {@code log} takes the text of {@code xsl:message} and {@code fn:trace}. */
  public Environment(
      Conversions conversions, Resources resources, Limits limits, Consumer<String> log) {
    this.conversions = conversions;
    this.resources = resources;
    this.limits = limits;
    this.log = log;
  }

  /** What {@code /} selects in a tree whose top is not a document. */
  public Node documentFor(Node top) {
    throw new XdmError("XPDY0050", "the context node is not in a document");
  }

  public final Conversions conversions() {
    return conversions;
  }

  public final Resources resources() {
    return resources;
  }

  public final Limits limits() {
    return limits;
  }

  public final void log(String message) {
    log.accept(message);
  }

  /** How many calls of the user's functions have begun and not ended, apart from tail calls. */
  public final int openCalls() {
    return openCalls;
  }

  public final void setOpenCalls(int count) {
    openCalls = count;
  }

  /** One URI gives one document for the whole run. */
  public final Node document(String uri) {
    Node document = documents.get(uri);
    if (document == null) {
      document = prepare(resources.document(uri));
      documents.put(uri, document);
    }
    return document;
  }

  public final boolean hasRead(String uri) {
    return documents.containsKey(uri);
  }

  public final void rememberDocument(String uri, Node document) {
    documents.put(uri, document);
  }

  /** What becomes of a source document before expressions see it. */
  public Node prepare(Node document) {
    return document;
  }

  /** Nodes are numbered as they are asked for, so a run repeats its IDs, and Chrome's. */
  public final String generateId(Node node) {
    Node owner = node.kind() == NodeKind.NAMESPACE ? node.parent() : null;
    if (owner != null) {
      QName prefix = node.name();
      String hex =
          prefix == null ? "" : PercentEncoding.encode(prefix.local(), c -> false).replace("%", "");
      return generateId(owner) + "ns" + hex;
    }
    String id = generatedIds.get(node);
    if (id == null) {
      id = "id" + Integer.toString(generatedIds.size() + 1);
      generatedIds.put(node, id);
    }
    return id;
  }

  /** This run's value for a key. */
  @SuppressWarnings("unchecked")
  public final <T> T memo(Memo<T> key) {
    Object value = memos.get(key);
    if (value == null) {
      value = key.initial.get();
      memos.put(key, value);
    }
    return (T) value;
  }

  /** Milliseconds since 1970. The clock is read once, on first use. */
  public double now() {
    if (Double.isNaN(now)) {
      double millis = ClockHost.HOST.now();
      setClock(millis, ClockHost.HOST.timezoneAt(millis));
    }
    return now;
  }

  /** The implicit time zone, in minutes east of UTC. */
  public int timezone() {
    if (Double.isNaN(now)) {
      now();
    }
    return timezone;
  }

  public final void setClock(double epochMillis, int timezoneMinutes) {
    now = epochMillis;
    timezone = timezoneMinutes;
  }
}
