package understudy.xslt.v3.packages;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Node;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xslt.compile.CompileOptions;
import understudy.xslt.compile.StyleElement;

/** Finds a library package by its name and version. */
public final class Libraries {
  private static final QName NAME = QName.of("name");
  private static final QName VERSION = QName.of("package-version");

  private Libraries() {}

  /**
   * The highest version among the supplied packages; failing that, the file that the name is the
   * address of.
   */
  public static Node find(String name, String ranges, StyleElement user) {
    CompileOptions options = user.compiler().options();
    Node found = best(options.packages, name, ranges, user);
    String problem = "no package " + name + " of version " + ranges + " was supplied";
    if (found != null) {
      return found;
    }
    Node file;
    try {
      file = options.resources.module(name, user.baseUri());
    } catch (XdmError error) {
      throw user.error("XTSE3000", problem + "; " + error.description());
    }
    Node root = file.outermostElement();
    if (root == null
        || !root.requireName().is(Uris.XSLT, "package")
        || versionIn(ranges, root, user) == null) {
      throw user.error("XTSE3000", problem + ", and the file at that address is not one");
    }
    return root;
  }

  private static @Nullable Node best(
      List<Node> packages, String name, String ranges, StyleElement user) {
    Node best = null;
    PackageVersion highest = null;
    for (Node candidate : packages) {
      Node root = candidate.outermostElement();
      PackageVersion version =
          root != null && name.equals(root.attributeValue(NAME))
              ? versionIn(ranges, root, user)
              : null;
      if (version != null && (highest == null || version.compareTo(highest) > 0)) {
        best = root;
        highest = version;
      }
    }
    return best;
  }

  /** Null unless the package has a version in the ranges. */
  private static @Nullable PackageVersion versionIn(String ranges, Node root, StyleElement user) {
    PackageVersion version =
        PackageVersion.parse(
            Whitespace.trim(Objects.requireNonNullElse(root.attributeValue(VERSION), "1")));
    return version != null && version.isIn(ranges, user) ? version : null;
  }
}
