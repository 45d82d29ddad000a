package understudy.harness;

import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.BrowserType;
import com.microsoft.playwright.Playwright;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** The two browsers that all tests share, each started on first use. */
public enum Chromium {
  WITHOUT_XSLT("--disable-blink-features=XSLT"),
  WITH_XSLT("--enable-blink-features=XSLT");

  /**
   * The first line spares each new window the pages of its address bar, which take twice as long as
   * the window does. The flag replaces Playwright's, so the rest is what that turns off.
   */
  private static final String FEWER_FEATURES =
      "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,PreloadTopChromeWebUI,"
          + "AimEnabled,AvoidCorsURLLoaderRestartOnRedirect,AvoidUnnecessaryBeforeUnloadCheckSync,"
          + "BlockOriginHeaderModificationOnRedirect,DestroyProfileOnBrowserClose,DialMediaRouteProvider,"
          + "GlobalMediaControls,HttpsUpgrades,LensOverlay,MediaRouter,NetworkTimeServiceQuerying,"
          + "OptimizationHints,PaintHolding,ThirdPartyStoragePartitioning,Translate";

  private static final Playwright PLAYWRIGHT =
      Playwright.create(
          new Playwright.CreateOptions().setEnv(Map.of("PLAYWRIGHT_SKIP_BROWSER_DOWNLOAD", "1")));
  private static final Path EXECUTABLE = ChromiumFinder.find(PLAYWRIGHT.chromium());
  private static final Map<Chromium, Browser> RUNNING = new EnumMap<>(Chromium.class);

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(PLAYWRIGHT::close));
  }

  private final String flag;

  Chromium(String flag) {
    this.flag = flag;
  }

  public Browser browser() {
    return RUNNING.computeIfAbsent(this, kind -> launch());
  }

  /** A browser whose profile is in a temporary folder, as a visitor's is on disk. */
  public BrowserContext launchWithProfile(String... moreFlags) {
    var flags = new ArrayList<>(List.of(flag, "--disable-gpu", "--disable-quic", FEWER_FEATURES));
    flags.addAll(List.of(moreFlags));
    // The notice of XSLT's removal is no part of a page.
    if (this == WITH_XSLT) flags.add("--disable-blink-features=GenerateXSLTWarningBanner");
    return PLAYWRIGHT
        .chromium()
        .launchPersistentContext(
            Path.of(""),
            new BrowserType.LaunchPersistentContextOptions()
                .setExecutablePath(EXECUTABLE)
                .setIgnoreDefaultArgs(List.of("--disable-extensions"))
                .setArgs(flags));
  }

  /** A browser of the caller's own, with more flags. The caller closes it. */
  public Browser launch(String... moreFlags) {
    var flags = new ArrayList<>(List.of(flag, "--disable-gpu", "--disable-quic", FEWER_FEATURES));
    flags.addAll(List.of(moreFlags));
    return PLAYWRIGHT
        .chromium()
        .launch(new BrowserType.LaunchOptions().setExecutablePath(EXECUTABLE).setArgs(flags));
  }
}
