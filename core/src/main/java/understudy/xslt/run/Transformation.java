package understudy.xslt.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.Conversions;
import understudy.expr.Environment;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.Sequence;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.ContentRules;
import understudy.xdm.tree.TreeBuilder;

/** The state of one run of a stylesheet. */
public final class Transformation extends Environment {
  private final Invocation invocation;
  private final UnaryOperator<Node> stripping;
  private final ContentRules contentRules;
  private final @Nullable Sequence[] globals;
  private final boolean[] started;
  private final List<ResultDocument> resultDocuments = new ArrayList<>();
  private final Context top;
  private @Nullable XdmError globalFailure;

  public Transformation(
      Invocation invocation,
      Conversions conversions,
      ContentRules contentRules,
      UnaryOperator<Node> stripping,
      int globalCount) {
    super(conversions, invocation.resources, invocation.limits, invocation.log);
    this.invocation = invocation;
    this.contentRules = contentRules;
    this.stripping = stripping;
    this.globals = new Sequence[globalCount];
    this.started = new boolean[globalCount];
    this.top = Context.of(this, 0, Activation.TOP);
  }

  public static Transformation of(Context context) {
    return (Transformation) context.environment();
  }

  public Invocation invocation() {
    return invocation;
  }

  /** The context of the global variables. Its focus is set before the run begins. */
  public Context top() {
    return top;
  }

  @Override
  public Node prepare(Node document) {
    return stripping.apply(document);
  }

  /** Prepares a source node, and makes its document the one that its URI gives. */
  public Node adopt(Node source) {
    if (source.kind() != NodeKind.DOCUMENT) {
      return source;
    }
    Node prepared = prepare(source);
    if (!source.info().documentUri().isEmpty()) {
      rememberDocument(source.info().documentUri(), prepared);
    }
    return prepared;
  }

  public ContentRules contentRules() {
    return contentRules;
  }

  public TreeBuilder newDocument(TreeInfo info) {
    return TreeBuilder.ofDocument(info, contentRules, limits());
  }

  /** The results apart from the principal one, open to additions. */
  public List<ResultDocument> resultDocuments() {
    return resultDocuments;
  }

  /**
   * Whether an error is that of a global variable, which no {@code xsl:try} around its use can
   * catch.
   */
  public boolean isFromGlobal(XdmError error) {
    return error == globalFailure;
  }

  Sequence valueOf(Global global) {
    int index = global.index();
    Sequence value = globals[index];
    if (value != null) {
      return value;
    }
    if (started[index]) {
      throw new XdmError("XTDE0640", "$" + global.name() + " is defined in terms of itself");
    }
    started[index] = true;
    try {
      value = global.initializer().apply(top);
    } catch (XdmError error) {
      globalFailure = error;
      throw error;
    } finally {
      started[index] = false;
    }
    globals[index] = value;
    return value;
  }
}
