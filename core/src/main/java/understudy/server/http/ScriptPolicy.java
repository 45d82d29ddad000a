package understudy.server.http;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.host.FirstMatch;
import understudy.xdm.PercentEncoding;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** What a response's Content Security Policies say about one more script element. */
public final class ScriptPolicy {
  private static final String ENFORCED = "content-security-policy";
  private static final String REPORTED = "content-security-policy-report-only";

  private final Headers headers;

  public ScriptPolicy(Headers headers) {
    this.headers = headers;
  }

  public boolean exists() {
    return headers.has(ENFORCED) || headers.has(REPORTED);
  }

  /** Empty if there is none. */
  public String nonce() {
    for (String policy : Lists.split(headers.get(ENFORCED) + ',' + headers.get(REPORTED), ',')) {
      String directive = Objects.requireNonNullElse(scriptDirective(policy), "");
      List<String> nonce = FirstMatch.of(directive, "'nonce-([\\w+/=-]+)'", true);
      if (nonce != null) {
        return nonce.get(1);
      }
    }
    return "";
  }

  public boolean barsAllScripts() {
    for (String policy : Lists.split(headers.get(ENFORCED), ',')) {
      String scripts = scriptDirective(policy);
      String sandbox = directive("sandbox", policy);
      if ((scripts != null && List.of("'none'").containsAll(sources(scripts)))
          || (sandbox != null && !sources(sandbox).contains("allow-scripts"))) {
        return true;
      }
    }
    return false;
  }

  /** Adds one file of the page's own origin to each policy that allows only other scripts. */
  public void admit(String url) {
    String nonce = "'nonce-" + nonce() + "'";
    List<String> policies = new ArrayList<>();
    boolean isChanged = false;
    for (String policy : Lists.split(headers.get(ENFORCED), ',')) {
      String scripts = scriptDirective(policy);
      if (scripts == null
          || scripts.contains(nonce)
          || sources(scripts).contains("'self'")
          || sources(scripts).contains("*")) {
        policies.add(policy);
      } else {
        policies.add(policy.replace(scripts, scripts + ' ' + asSource(url)));
        isChanged = true;
      }
    }
    if (isChanged) {
      headers.set(ENFORCED, Lists.join(policies, ", "));
    }
  }

  /** Without a scheme, since a proxy may speak HTTPS for us. No character of it can end it. */
  private static String asSource(String url) {
    return PercentEncoding.encode(
        Lists.before('?', url.substring(url.indexOf("//") + 2)),
        c -> XmlChars.isNamePart(c) || "/:%".indexOf(c) >= 0);
  }

  private static @Nullable String scriptDirective(String policy) {
    for (String name : List.of("script-src-elem", "script-src", "default-src")) {
      String directive = directive(name, policy);
      if (directive != null) {
        return directive;
      }
    }
    return null;
  }

  private static @Nullable String directive(String name, String policy) {
    for (String directive : Lists.split(policy, ';')) {
      if (Whitespace.tokens(directive).get(0).equalsIgnoreCase(name)) {
        return directive;
      }
    }
    return null;
  }

  private static List<String> sources(String directive) {
    List<String> words = Whitespace.tokens(XmlChars.asciiLowerCase(directive));
    words.remove(0);
    return words;
  }
}
