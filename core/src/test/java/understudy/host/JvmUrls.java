package understudy.host;

import java.net.URI;
import java.net.URISyntaxException;

public final class JvmUrls implements UrlHost {
  @Override
  public String resolve(String reference, String base) {
    try {
      String escaped = reference.strip().replace(" ", "%20");
      URI resolved =
          escaped.isEmpty()
              ? new URI(base.replaceFirst("#.*", ""))
              : new URI(base).resolve(new URI(escaped));
      // URI drops an empty authority, which browsers keep.
      return resolved.isAbsolute()
          ? resolved.toASCIIString().replaceFirst("^file:/(?!/)", "file:///")
          : null;
    } catch (URISyntaxException malformed) {
      return null;
    }
  }
}
