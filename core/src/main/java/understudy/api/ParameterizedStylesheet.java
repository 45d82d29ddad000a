package understudy.api;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import understudy.expr.StaticContext;
import understudy.serialize.OutputProperties;
import understudy.serialize.w3c.Serializer;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Sequence;
import understudy.xpath.v3.StandardContext;
import understudy.xslt.compile.CompileOptions;

/**
 * A stylesheet whose callers need not know which of its parameters are static. It is compiled again
 * when a run gives one of those another value.
 */
public final class ParameterizedStylesheet {
  /**
   * What holds for every compilation.
   *
   * @param staticParameters no run can change these
   * @param packages the library packages that {@code xsl:use-package} can choose from
   */
  public record Fixed(
      Map<String, Sequence> staticParameters, List<Node> packages, boolean checksAssertions) {}

  private final XsltImplementation implementation;
  private final Node module;
  private final Fixed fixed;
  private CompiledStylesheet compiled;
  private Map<QName, String> compiledWith;

  /** The parameters are those of the first run, as far as they are known. */
  public ParameterizedStylesheet(
      Job job, Node module, Fixed fixed, Map<String, Sequence> parameters) {
    this.implementation = job.engine().xslt().forModule(module);
    this.module = module;
    this.fixed = fixed;
    this.compiled = compile(job, parameters);
    this.compiledWith = staticValues(parameters);
  }

  public boolean isXslt3() {
    return implementation.isXslt3();
  }

  public CompiledStylesheet forParameters(Job job, Map<String, Sequence> parameters) {
    if (!staticValues(parameters).equals(compiledWith)) {
      compiled = compile(job, parameters);
      compiledWith = staticValues(parameters);
    }
    return compiled;
  }

  private CompiledStylesheet compile(Job job, Map<String, Sequence> parameters) {
    CompileOptions options = job.compileOptions();
    options.packages.addAll(fixed.packages);
    options.assertions = fixed.checksAssertions;
    if (isXslt3()) {
      options.staticParameters.putAll(expanded(parameters));
      options.staticParameters.putAll(expanded(fixed.staticParameters));
    }
    CompiledStylesheet result = implementation.compile(module, options);
    // It is kept for later runs, so its static expressions must not have seen a stand-in.
    job.loader().requireNoMiss();
    return result;
  }

  /** The values are written out, since a caller's nodes and maps are new objects in every call. */
  private Map<QName, String> staticValues(Map<String, Sequence> parameters) {
    Map<QName, String> values = new HashMap<>();
    if (isXslt3()) {
      Map<QName, Sequence> unchangeable = expanded(fixed.staticParameters);
      OutputProperties anyItem = new OutputProperties().set("method", "adaptive");
      expanded(parameters)
          .forEach(
              (name, value) -> {
                if (compiled.stylesheet.hasStaticParameter(name)
                    && !unchangeable.containsKey(name)) {
                  values.put(name, Serializer.serialize(value, anyItem));
                }
              });
    }
    return values;
  }

  private Map<QName, Sequence> expanded(Map<String, Sequence> parameters) {
    Node root = module.outermostElement();
    StaticContext prefixes =
        new StandardContext() {
          @Override
          public @Nullable String namespaceUri(String prefix) {
            String uri = root == null ? "" : root.namespaces().uriOf(prefix);
            return uri.isEmpty() ? null : uri;
          }
        };
    return CallersNames.expand(parameters, prefixes, "XTSE0280");
  }
}
