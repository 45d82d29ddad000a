package understudy.server;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import understudy.host.ClockHost;
import understudy.server.http.Cookies;
import understudy.server.http.Request;
import understudy.server.http.Response;
import understudy.server.load.Allowance;
import understudy.server.load.Download;
import understudy.server.load.Downloads;
import understudy.server.load.Scope;
import understudy.server.result.FailurePage;
import understudy.server.result.Pages;
import understudy.server.result.ResultText;
import understudy.xdm.BaseUri;

/** Fetches files and tries the transform by turns, until a page has all that it needs. */
final class PageMaking {
  private final Visit visit;
  private final Response xml;
  private final Site site;
  private final Consumer<Response> done;
  private final String url;
  private final String stylesheet;
  private final Allowance allowance;
  private final Downloads downloads;
  private final double deadline;

  PageMaking(Visit visit, Response xml, Site site, Consumer<Response> done) {
    Request visitor = Cookies.after(visit.request, xml.headers());
    Scope scope = Scope.of(visitor.url(), visit.options.alias());
    this.visit = visit;
    this.xml = xml;
    this.site = site;
    this.done = done;
    this.url = scope.onOwnOrigin(xml.url().isEmpty() ? visitor.url() : xml.url());
    this.stylesheet = stylesheetOf(xml, url);
    this.allowance = new Allowance(visit.options.bounds());
    this.downloads = new Downloads(visitor, scope, site, visit.server.copies, allowance);
    this.deadline = ClockHost.HOST.now() + visit.options.timeout();
  }

  /** Empty if it is in the page itself, or is not known before the page is parsed. */
  private static String stylesheetOf(Response xml, String url) {
    String href = Opening.prologOf(xml.body()).stylesheetHref();
    return href.isEmpty() || href.startsWith("#") ? "" : BaseUri.resolve(href, url);
  }

  void start() {
    downloads.add(url, new Download(url, 200, xml.headers().get("content-type"), xml.body(), ""));
    List<String> likely = new ArrayList<>();
    if (!stylesheet.isEmpty() && !site.isLocal()) {
      likely.add(stylesheet);
      likely.addAll(Objects.requireNonNullElse(visit.server.modules.get(stylesheet), List.of()));
    }
    downloads.fetch(likely, this::attempt);
  }

  private void attempt() {
    if (!allowance.excess().isEmpty()) {
      fail(url + ": " + allowance.excess());
    } else {
      site.render(url, downloads.files(), this::proceed);
    }
  }

  private void proceed(Outcome outcome) {
    outcome.messages().forEach(message -> site.log(url + ": " + message));
    ResultText result = outcome.result();
    if (result != null) {
      rememberModules(outcome.modules());
      Response page = Pages.of(result, xml, visit.polyfillTag());
      downloads.narrowCaching(page.headers());
      done.accept(visit.validated(page));
    } else if (outcome.missing().isEmpty()) {
      fail(outcome.failure());
    } else if (ClockHost.HOST.now() > deadline) {
      fail(url + ": the page was still asking for files when its time had run out");
    } else {
      downloads.fetch(outcome.missing(), this::attempt);
    }
  }

  private void rememberModules(List<String> modules) {
    if (modules.contains(stylesheet)) {
      int size = 0;
      for (String module : modules) {
        size += module.length();
      }
      visit.server.modules.put(stylesheet, modules, size);
    }
  }

  private void fail(String cause) {
    site.log(cause.startsWith(url) ? cause : url + ": " + cause);
    done.accept(FailurePage.of(cause, xml));
  }
}
