package understudy.qt3;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import understudy.suite.FileFetcher;
import understudy.xdm.BaseUri;
import understudy.xdm.Node;
import understudy.xdm.NodeKind;
import understudy.xdm.NodeTest;
import understudy.xdm.QName;

/** An element of a W3C test catalog. */
public record Catalog(Node node) {
  public static Catalog read(Path file) {
    return read(file.toUri().toString());
  }

  static Catalog read(String uri) {
    return new Catalog(FileFetcher.loader().document(uri)).children().get(0);
  }

  public static String readText(String uri) {
    return new String(readBytes(uri), StandardCharsets.UTF_8);
  }

  static byte[] readBytes(String uri) {
    try {
      return Files.readAllBytes(Path.of(URI.create(uri)));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }

  public String name() {
    return node.requireName().local();
  }

  public String get(String attribute) {
    return node.attributeValue(QName.of(attribute));
  }

  public String get(String attribute, String fallback) {
    return Objects.requireNonNullElse(get(attribute), fallback);
  }

  /** The element's own text, or that of the file which it names. */
  public String text() {
    return get("file") == null ? node.stringValue() : readText(fileUri());
  }

  public String fileUri() {
    return resolve(get("file"));
  }

  public String resolve(String reference) {
    return BaseUri.resolve(reference, node.info().baseUri());
  }

  public List<Catalog> children() {
    List<Catalog> children = new ArrayList<>();
    node.walkChildren(NodeTest.of(NodeKind.ELEMENT), child -> children.add(new Catalog(child)));
    return children;
  }

  public List<Catalog> children(String name) {
    return children().stream().filter(child -> child.name().equals(name)).toList();
  }

  /** Null if there is none. */
  public Catalog child(String name) {
    return children(name).stream().findFirst().orElse(null);
  }
}
