package understudy.xdm;

import org.jspecify.annotations.Nullable;

/**
 * A test that also asks an axis to go as it does in libxml2. The namespace axis then has an outer
 * element's declarations before an inner one's, each element's from last to first, and a node for
 * {@code xmlns=""}. What follows an attribute leaves out the content of its element.
 */
public final class LibxmlTest extends NodeTest {
  private final NodeTest written;

  public LibxmlTest(NodeTest written) {
    super(written.kind(), written.name());
    this.written = written;
  }

  @Override
  public boolean matches(NodeKind kind, @Nullable QName name) {
    return written.matches(kind, name);
  }
}
