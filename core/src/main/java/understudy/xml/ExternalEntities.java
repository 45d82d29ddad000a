package understudy.xml;

import org.jspecify.annotations.Nullable;
import understudy.xdm.XdmError;

/** Supplies what a document keeps in other files. */
public interface ExternalEntities {
  /** Reads nothing. */
  ExternalEntities NONE = (uri, isDtd) -> null;

  /**
   * The decoded text, or null if the file is not to be read. A document can do without part of its
   * DTD, but not without an entity in its content.
   */
  @Nullable String read(String uri, boolean isDtd);

  /** The URI to {@link #read}, which is also the base of the references in that file. */
  default String locate(ExternalId id) {
    return id.uri();
  }

  /** A reference was left out, because nothing that was read of an external DTD declares it. */
  default void skipped(XdmError warning) {}
}
