package understudy.harness;

import java.nio.file.Path;

/** Where the build leaves its products. Tests run in the module's folder. */
public final class Project {
  public static final Path ROOT = Path.of("..").toAbsolutePath().normalize();
  public static final Path LIB = ROOT.resolve("dist/lib");
  public static final Path SITE = ROOT.resolve("demo-site/target/site");

  /** With {@code -Dengine=wasm}, the tests that use the API run on the Wasm build instead. */
  static final boolean ON_WASM = "wasm".equals(System.getProperty("engine"));

  /** The browser that tabs open in: chromium, firefox or webkit. */
  public static final String BROWSER = System.getProperty("browser", "chromium");

  private Project() {}
}
