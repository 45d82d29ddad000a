package understudy.xslt.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.serialize.OutputProperties;
import understudy.xdm.Item;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;

/** What a transformation is to start from. Everything is optional. */
public final class Invocation {
  /** The source, and the context item of the global variables. */
  public @Nullable Item source;

  /** The items to apply templates to, where they are not just the source. */
  public @Nullable Sequence selection;

  public @Nullable QName initialTemplate;
  public @Nullable QName initialMode;

  /** XSLT 3.0: the function to call with {@link #functionArguments}. */
  public @Nullable QName initialFunction;

  public final List<Sequence> functionArguments = new ArrayList<>();

  /** Values for the global parameters. Those that the stylesheet does not declare are ignored. */
  public final Map<QName, Sequence> parameters = new HashMap<>();

  /** XSLT 3.0: arguments of the first template. */
  public final Map<QName, Sequence> templateParameters = new HashMap<>();

  public final Map<QName, Sequence> tunnelParameters = new HashMap<>();

  /** Serialization parameters that override the stylesheet's. */
  public OutputProperties output = new OutputProperties();

  /** XSLT 3.0: deliver the items as they are, without a document around them. */
  public boolean raw;

  /** XSLT 3.0: results go into a page, so that several can have the URI of one element. */
  public boolean updatesPage;

  /** What the URIs of result documents are resolved against; empty if unknown. */
  public String baseOutputUri = "";

  public Resources resources = Resources.NONE;
  public Limits limits = Limits.DEFAULT;

  /** Takes the text of each {@code xsl:message}, and warnings. */
  public Consumer<String> log = message -> {};

  /** XSLT 3.0: also takes each message as a document node. */
  public Consumer<Node> messages = message -> {};
}
