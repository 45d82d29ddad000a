package understudy.load;

import understudy.xml.ExternalId;

/** Tells a {@link Loader} where files really are, as an XML catalog does. */
public interface Locator {
  /** The request for the file's real place, or the same one. */
  Fetcher.Request locate(Fetcher.Request request);

  String locate(ExternalId id);

  /** Whether any document may use a DTD or an entity, whatever the fetcher's rules. */
  boolean vouchesFor(Fetcher.Request request);
}
