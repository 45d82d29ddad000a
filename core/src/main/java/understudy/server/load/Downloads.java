package understudy.server.load;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import understudy.server.http.Caching;
import understudy.server.http.Headers;
import understudy.server.http.Request;
import understudy.server.http.Response;
import understudy.xdm.BaseUri;

/**
 * The files of one page, fetched in the name of its visitor. Every file is asked for on every
 * visit, so that the site alone decides who may have it; a kept copy only saves sending it again.
 */
public final class Downloads {
  private static final int MOST_REDIRECTS = 20;

  /** As many as a browser opened, so that an old application meets no greater rush. */
  private static final int AT_ONCE = 6;

  private final Request visitor;
  private final Scope scope;
  private final Network network;
  private final Recent<Response> copies;
  private final Allowance allowance;

  private final Map<String, Download> files = new HashMap<>();
  private final List<Headers> answers = new ArrayList<>();
  private final Deque<String> waiting = new ArrayDeque<>();
  private Runnable whenDone = () -> {};
  private int underWay;

  public Downloads(
      Request visitor, Scope scope, Network network, Recent<Response> copies, Allowance allowance) {
    this.visitor = visitor;
    this.scope = scope;
    this.network = network;
    this.copies = copies;
    this.allowance = allowance;
  }

  /** By the address that each was asked for. */
  public Map<String, Download> files() {
    return files;
  }

  public void add(String url, Download file) {
    files.put(url, file);
    allowance.count(file);
  }

  /** Fetches those of the files that are not here yet, for as long as the allowance lasts. */
  public void fetch(Collection<String> urls, Runnable then) {
    for (String url : new LinkedHashSet<>(urls)) {
      if (!files.containsKey(url)) {
        waiting.add(url);
      }
    }
    whenDone = then;
    proceed();
  }

  /** Keeps the page out of every cache that one of its files is not for. */
  public void narrowCaching(Headers page) {
    for (Headers answer : answers) {
      Caching.narrow(page, answer, visitor.hasCredentials());
    }
  }

  private void proceed() {
    while (allowance.excess().isEmpty() && underWay < AT_ONCE && !waiting.isEmpty()) {
      String url = waiting.remove();
      String address = scope.admit(url);
      if (address == null) {
        add(url, Download.failed(url, Scope.REFUSAL));
      } else {
        underWay++;
        send(url, address, 0);
      }
    }
    if (underWay == 0) {
      whenDone.run();
    }
  }

  private void send(String url, String address, int redirects) {
    Request request = visitor.plainGet(address);
    request.headers().set("accept", "text/xml, application/xml, */*").set("referer", visitor.url());
    Response copy = copies.get(address);
    if (copy != null) {
      request.headers().set("if-none-match", copy.headers().get("etag"));
    }
    network.send(
        request,
        allowance.bytesLeft(),
        response -> {
          answers.add(response.headers());
          if (copy != null && response.status() == 304) {
            answers.add(copy.headers());
            arrive(url, address, copy);
          } else if (response.isRedirect()) {
            follow(url, BaseUri.resolve(response.headers().get("location"), address), redirects);
          } else {
            keep(request, response);
            arrive(url, response.url().isEmpty() ? address : response.url(), response);
          }
        },
        cause -> finish(url, Download.failed(url, cause)));
  }

  private void follow(String url, String location, int redirects) {
    String address = scope.admit(location);
    if (address == null || location.startsWith("data:")) {
      refuseRedirect(url);
    } else if (redirects == MOST_REDIRECTS) {
      finish(url, Download.failed(url, "it redirects more than " + MOST_REDIRECTS + " times"));
    } else {
      send(url, address, redirects + 1);
    }
  }

  /** Where it leads is not told, since that may be a place inside the owner's network. */
  private void refuseRedirect(String url) {
    finish(url, Download.failed(url, "it redirects to another origin, and " + Scope.REFUSAL));
  }

  private void keep(Request request, Response response) {
    if (response.status() == 200
        && response.url().isEmpty()
        && response.body().length <= allowance.bytesLeft()
        && response.headers().has("etag")
        && Caching.isForEveryone(response.headers(), request)) {
      copies.put(request.url(), response, response.body().length);
    }
  }

  private void arrive(String url, String foundAt, Response response) {
    String address = scope.admit(foundAt);
    if (address == null) {
      refuseRedirect(url);
    } else {
      String type = response.headers().get("content-type");
      finish(url, new Download(address, response.status(), type, response.body(), ""));
    }
  }

  private void finish(String url, Download file) {
    add(url, file);
    underWay--;
    proceed();
  }
}
