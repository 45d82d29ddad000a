package understudy.xquery.syntax;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.expr.DecimalSymbols;
import understudy.serialize.OutputProperties;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xquery.construct.Construction;

/** What one module declares. The parser fills it in. */
public final class Prolog {
  final Linker linker;
  final Location location;

  /** The namespace of a library module; null for the main module. */
  @Nullable String target;

  String version = "3.1";
  final Map<String, String> namespaces = new HashMap<>();
  final Set<String> imports = new HashSet<>();
  @Nullable String elementNamespace;
  String functionNamespace = Uris.FN;
  String baseUri;
  String collation;
  boolean keepsBoundarySpace;
  boolean isEmptyGreatest;
  boolean preservesNamespaces = true;
  boolean inheritsNamespaces = true;

  /** The default format is under {@link #DEFAULT_FORMAT}. */
  final Map<QName, DecimalSymbols> decimalFormats = new HashMap<>();

  final OutputProperties output = new OutputProperties();

  static final QName DEFAULT_FORMAT = QName.of("");

  Prolog(Linker linker, Location location, String baseUri) {
    this.linker = linker;
    this.location = location;
    this.baseUri = baseUri;
    this.collation = linker.host.defaultCollation();
  }

  Construction construction() {
    return new Construction(baseUri, preservesNamespaces, inheritsNamespaces);
  }
}
