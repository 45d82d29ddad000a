package understudy.load;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import understudy.xdm.BaseUri;

/** Gets files for a {@link Loader}, at once or later. It decides what may be read. */
public interface Fetcher {
  enum Purpose {
    /** A stylesheet, or one of its modules. */
    MODULE,
    DOCUMENT,
    TEXT,
    /** An external DTD, or a parameter entity. */
    DTD,
    ENTITY,
    /** An XML catalog that the caller named, or one that it leads to. */
    CATALOG
  }

  /**
   * One file that is wanted.
   *
   * @param href the reference as it was written, where that is known
   * @param referrer the base of that reference; for a DTD or an entity, the document that uses it
   * @param isForModule whether a DTD or an entity is part of a stylesheet, not of data
   */
  record Request(String uri, Purpose purpose, String href, String referrer, boolean isForModule) {
    public static Request of(String uri, Purpose purpose) {
      return new Request(uri, purpose, uri, "", false);
    }

    static Request relative(String href, String baseUri, Purpose purpose) {
      return new Request(
          BaseUri.resolve(href, baseUri), purpose, href, baseUri, purpose == Purpose.MODULE);
    }
  }

  /** Calls {@code done} just once, before it returns or afterwards. */
  void fetch(Request request, Consumer<Fetched> done);

  /**
   * Runs an action after a moment, in which files that were asked for together can arrive. A
   * fetcher that never does makes a job wait for every file that it has missed.
   */
  default void soon(Runnable action) {}

  /** Why a DTD or an entity is not to be read; null if it may be. Asked for every document anew. */
  default @Nullable String refusal(Request request) {
    return null;
  }

  /** Whether a DTD or an entity that cannot be had counts as empty, with a warning. */
  default boolean forgives(Request request) {
    return false;
  }
}
