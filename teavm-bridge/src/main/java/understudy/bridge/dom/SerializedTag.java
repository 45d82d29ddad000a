package understudy.bridge.dom;

import org.jspecify.annotations.Nullable;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Uris;

/**
 * What a start tag means once Chrome has serialized it and parsed it as XML. The serializer (DOM
 * Parsing §3.2.1.1) declares what the DOM's names need, but it writes {@code createElement('p:a')}
 * and {@code setAttribute('xmlns:p', …)} without understanding them. The parser understands them.
 */
final class SerializedTag {
  final QName name;

  /** The bindings that the parser finds. */
  Namespaces parsed;

  /** The bindings that the serializer knows of. */
  Namespaces known;

  private final DomTree tree;

  /** Gives the attributes their new names too. */
  SerializedTag(
      DomTree tree, QName own, DomAttribute[] attributes, Namespaces parsed, Namespaces known) {
    this.tree = tree;
    this.parsed = parsed;
    this.known = known;
    // HTML is written without regard to namespaces.
    QName written = tree.isHtml ? own : writeName(own, attributes);
    for (DomAttribute attribute : attributes) {
      write(attribute, written);
    }
    name = read(written, true);
    for (DomAttribute attribute : attributes) {
      attribute.rename(
          attribute.isDeclaration()
              ? attribute.requireName()
              : read(attribute.requireName(), false));
    }
  }

  private QName writeName(QName own, DomAttribute[] attributes) {
    String uri = own.uri();
    String inherited = known.uriOf("");
    String stated = null;
    boolean isPrefixTaken = false;
    for (DomAttribute attribute : attributes) {
      String prefix = DomNames.declaredBy(attribute.requireName());
      stated = "".equals(prefix) ? attribute.stringValue() : stated;
      isPrefixTaken |= own.prefix().equals(prefix);
      if (attribute.requireName().prefix().equals("xmlns")) {
        known = DomNames.declare(known, attribute);
      }
    }
    if (uri.equals(inherited)) {
      return own.prefix().isEmpty() ? own : own.withPrefix("");
    }
    boolean isUnprefixed = own.prefix().isEmpty();
    QName written = isUnprefixed && uri.equals(stated) ? own : withKnownPrefix(own);
    if (written == null) {
      written = declare(isPrefixTaken && !isUnprefixed ? own.withPrefix(tree.newPrefix()) : own);
    }
    String inner = written.prefix().isEmpty() ? uri : stated;
    known = inner == null ? known : known.with("", inner);
    return written;
  }

  private void write(DomAttribute attribute, QName element) {
    QName own = attribute.requireName();
    if (attribute.isDeclaration()) {
      boolean isDropped =
          !tree.isHtml
              && own.is(Uris.XMLNS, "xmlns")
              && element.prefix().isEmpty()
              && !element.uri().equals(attribute.stringValue());
      parsed = isDropped ? parsed : DomNames.declare(parsed, attribute);
    } else if (!tree.isHtml && !own.uri().isEmpty()) {
      QName written = withKnownPrefix(own);
      boolean isFree = !own.prefix().isEmpty() && known.uriOf(own.prefix()).isEmpty();
      attribute.rename(
          written != null ? written : declare(isFree ? own : own.withPrefix(tree.newPrefix())));
    }
  }

  private @Nullable QName withKnownPrefix(QName own) {
    if (!own.prefix().isEmpty() && known.uriOf(own.prefix()).equals(own.uri())) {
      return own;
    }
    String prefix = known.prefixOf(own.uri());
    return prefix == null ? null : own.withPrefix(prefix);
  }

  private QName declare(QName written) {
    known = known.with(written.prefix(), written.uri());
    parsed = parsed.with(written.prefix(), written.uri());
    return written;
  }

  /** A prefix that nothing declares keeps the DOM's namespace, or else is part of the name. */
  private QName read(QName written, boolean isElement) {
    String lexical = written.lexical();
    String prefix = QName.prefixOf(lexical);
    String uri = isElement || !prefix.isEmpty() ? parsed.uriOf(prefix) : "";
    if (uri.isEmpty() && !written.prefix().isEmpty()) {
      parsed = DomNames.bind(parsed, written);
      return written;
    }
    if (uri.equals(written.uri()) && prefix.equals(written.prefix())) {
      return written;
    }
    return uri.isEmpty() ? QName.of(lexical) : QName.of(uri, lexical);
  }
}
