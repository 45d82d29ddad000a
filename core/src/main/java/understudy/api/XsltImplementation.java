package understudy.api;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import understudy.serialize.Output;
import understudy.serialize.chrome.ChromeOutput;
import understudy.xdm.Node;
import understudy.xslt.XsltEngine;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.run.ResultDocument;
import understudy.xslt.v1.Xslt1;

/**
 * An XSLT processor together with the serializer that belongs to it. It is assembled on first use,
 * so that loading a script costs little. As a choice, it takes stylesheets of every version.
 */
public abstract class XsltImplementation implements XsltChoice {
  private @Nullable XsltEngine engine;
  private int compilations;

  /** XSLT 1.0 with just what Chrome has. {@link XsltVersions} has the others. */
  public static XsltImplementation chrome() {
    return xslt1(Xslt1::engine);
  }

  static XsltImplementation xslt1(Supplier<XsltEngine> assemble) {
    return new XsltImplementation() {
      @Override
      XsltEngine assemble() {
        return assemble.get();
      }

      @Override
      Output output(ResultDocument result, boolean forcesHtml) {
        return new ChromeOutput(result.tree(), result.output(), forcesHtml);
      }
    };
  }

  XsltImplementation() {}

  abstract XsltEngine assemble();

  /** {@code forcesHtml} stands for a declaration of the html method. */
  abstract Output output(ResultDocument result, boolean forcesHtml);

  public boolean isXslt3() {
    return false;
  }

  /** How many stylesheets it has been given. */
  public final int compilations() {
    return compilations;
  }

  @Override
  public final XsltImplementation forModule(Node principalModule) {
    return this;
  }

  final CompiledStylesheet compile(Node module, CompileOptions options) {
    compilations++;
    if (engine == null) {
      engine = assemble();
    }
    return new CompiledStylesheet(this, engine.compile(module, options));
  }
}
