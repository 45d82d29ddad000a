package understudy.load.catalog;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.load.Fetcher;
import understudy.load.Loader;
import understudy.load.Locator;
import understudy.xdm.BaseUri;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xml.ExternalEntities;
import understudy.xml.ExternalId;
import understudy.xml.Syntax;
import understudy.xml.XmlParser;

/**
 * Resolves names by a list of catalogs (XML Catalogs 1.1 §7). Each is read when it is first needed.
 */
public final class Catalogs implements Locator {
  /** One thing to look for. {@code hasSystemId} says that a public identifier came with one. */
  private record Name(CatalogFile.Space space, String id, boolean hasSystemId) {}

  /** Ends a search that was delegated in vain. */
  private static final String NOWHERE = "";

  private final List<String> given;
  private final Loader loader;
  private final Map<String, CatalogFile> files = new HashMap<>();
  private final Set<String> vouchedFor = new HashSet<>();
  private final Set<String> foldersOfDtds = new HashSet<>();

  public Catalogs(List<String> uris, Loader loader) {
    this.given = uris;
    this.loader = loader;
  }

  /**
   * As in libxml2 and Saxon, entries for system identifiers and for URIs stand in for each other.
   */
  @Override
  public Fetcher.Request locate(Fetcher.Request request) {
    Fetcher.Purpose purpose = request.purpose();
    if (purpose == Fetcher.Purpose.CATALOG
        || purpose == Fetcher.Purpose.DTD
        || purpose == Fetcher.Purpose.ENTITY) {
      return request;
    }
    String uri = search(names(CatalogFile.Space.URI, request.href(), request.uri()));
    if (uri == null) {
      uri = search(names(CatalogFile.Space.SYSTEM, request.href(), request.uri()));
    }
    return uri == null
        ? request
        : new Fetcher.Request(
            uri, purpose, request.href(), request.referrer(), request.isForModule());
  }

  @Override
  public String locate(ExternalId id) {
    List<Name> names = names(CatalogFile.Space.SYSTEM, id.systemId(), id.uri());
    if (!id.publicId().isEmpty()) {
      boolean hasSystemId = !Identifiers.isWrapped(id.systemId());
      if (!hasSystemId) {
        names.clear();
      }
      names.add(
          new Name(CatalogFile.Space.PUBLIC, Identifiers.publicId(id.publicId()), hasSystemId));
    }
    String uri = search(names);
    if (uri != null) {
      vouchedFor.add(uri);
    } else {
      uri = search(names(CatalogFile.Space.URI, id.systemId(), id.uri()));
    }
    if (uri == null) {
      return id.uri();
    }
    foldersOfDtds.add(BaseUri.resolve(".", uri));
    return uri;
  }

  /**
   * What a catalog gives for a system or public identifier is trusted. So are the modules of a DTD
   * in that folder tree, but no other files there, since any source can ask for them.
   */
  @Override
  public boolean vouchesFor(Fetcher.Request request) {
    String uri = request.uri();
    if (vouchedFor.contains(uri)) {
      return true;
    }
    boolean isModule = uri.endsWith(".dtd") || uri.endsWith(".mod") || uri.endsWith(".ent");
    if (!isModule || uri.indexOf('?') >= 0 || uri.indexOf('#') >= 0) {
      return false;
    }
    for (String folder : foldersOfDtds) {
      if (uri.startsWith(folder)) {
        return true;
      }
    }
    return false;
  }

  /** A reference is tried as it is written, and as an absolute URI. */
  private static List<Name> names(CatalogFile.Space space, String written, String absolute) {
    List<Name> names = new ArrayList<>();
    if (Identifiers.isWrapped(written)) {
      names.add(new Name(CatalogFile.Space.PUBLIC, Identifiers.publicId(written), false));
      return names;
    }
    names.add(new Name(space, Identifiers.uri(written), false));
    if (!absolute.equals(written)) {
      names.add(new Name(space, Identifiers.uri(absolute), false));
    }
    return names;
  }

  private @Nullable String search(List<Name> names) {
    String uri = search(given, names, new HashSet<>());
    return NOWHERE.equals(uri) ? null : uri;
  }

  /** {@code seen} keeps catalogs that name each other from making a circle. */
  private @Nullable String search(List<String> catalogs, List<Name> names, Set<String> seen) {
    for (String catalog : catalogs) {
      String uri = seen.add(catalog) ? searchFile(file(catalog), names, seen) : null;
      if (uri != null) {
        return uri;
      }
    }
    return null;
  }

  private @Nullable String searchFile(CatalogFile file, List<Name> names, Set<String> seen) {
    boolean wasDelegated = false;
    for (Name name : names) {
      String uri = file.find(name.space, name.id, name.hasSystemId);
      List<String> delegates = file.delegates(name.space, name.id, name.hasSystemId);
      if (uri == null && !delegates.isEmpty()) {
        wasDelegated = true;
        uri = search(delegates, List.of(new Name(name.space, name.id, false)), new HashSet<>(seen));
      }
      if (uri != null && !uri.equals(NOWHERE)) {
        return uri;
      }
    }
    return wasDelegated ? NOWHERE : search(file.nextCatalogs, names, seen);
  }

  private CatalogFile file(String uri) {
    return files.computeIfAbsent(uri, this::read);
  }

  /** A catalog that another one names may be missing (§8). One that the caller names may not. */
  private CatalogFile read(String uri) {
    try {
      String text = loader.file(Fetcher.Request.of(uri, Fetcher.Purpose.CATALOG)).xmlText();
      return new CatalogFile(
          XmlParser.parse(
              text,
              TreeInfo.loadedFrom(uri),
              ExternalEntities.NONE,
              loader.limits(),
              Syntax.LENIENT));
    } catch (XdmError error) {
      if (error.hasCode(XdmError.NOT_YET) || given.contains(uri)) {
        throw error;
      }
      loader.warn("a catalog is left out: " + error.getMessage());
      return new CatalogFile();
    }
  }
}
