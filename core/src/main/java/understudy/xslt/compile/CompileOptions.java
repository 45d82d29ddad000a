package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import understudy.expr.Definition;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Resources;
import understudy.xdm.Sequence;

/** What compiling needs from outside. */
public final class CompileOptions {
  /** Loads included and imported modules. */
  public Resources resources = Resources.NONE;

  public Limits limits = Limits.DEFAULT;

  /** XSLT 3.0: values for the static parameters. */
  public final Map<QName, Sequence> staticParameters = new HashMap<>();

  /** XSLT 3.0: whether {@code xsl:assert} is checked. */
  public boolean assertions;

  /** XSLT 3.0: the library packages that {@code xsl:use-package} can choose from. */
  public final List<Node> packages = new ArrayList<>();

  /** The caller's own functions, by name and arity; a negative arity stands for any. */
  public BiFunction<QName, Integer, @Nullable Definition> functions = (name, arity) -> null;
}
