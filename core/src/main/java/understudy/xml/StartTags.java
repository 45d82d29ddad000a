package understudy.xml;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.AttributeType;
import understudy.xdm.Namespaces;
import understudy.xdm.QName;
import understudy.xdm.Uris;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.tree.TreeBuilder;

/**
 * Reads start tags: their attributes, the defaults of the DTD, and the namespaces of their names.
 */
final class StartTags {
  /** An element whose end tag is still to come. */
  record Open(
      String tag, Namespaces scope, Input input, int line, int depth, @Nullable Open parent) {}

  /** What is known of one name as it is written. Elements and attributes share it. */
  private static final class Name {
    final String lexical;
    final String prefix;
    final Prefixes.Binding binding;
    final boolean isDeclaration;

    /** The expanded name that it last had. */
    QName expanded;

    /** The number of the last tag in which it named an attribute. */
    int lastTag;

    Name(String lexical, Prefixes prefixes) {
      this.lexical = lexical;
      this.prefix = QName.prefixOf(lexical);
      this.binding = prefixes.of(prefix);
      this.isDeclaration = lexical.equals("xmlns") || prefix.equals("xmlns");
      this.expanded = QName.of("", lexical);
    }

    QName in(String uri) {
      if (!expanded.uri().equals(uri)) {
        expanded = QName.of(uri, lexical);
      }
      return expanded;
    }
  }

  private final Dtd dtd;
  private final Entities entities;
  private final TreeBuilder out;
  private final Prefixes prefixes = new Prefixes();
  private final StringMap<Name> names = StringMap.create();
  private final List<Name> attributeNames = new ArrayList<>();
  private final List<String> attributeValues = new ArrayList<>();
  private int tags;

  StartTags(Dtd dtd, Entities entities, TreeBuilder out) {
    this.dtd = dtd;
    this.entities = entities;
    this.out = out;
  }

  /** Reads from {@code <} up to the closing {@code >} or {@code />}, and starts the element. */
  Open read(Input in, @Nullable Open parent) {
    int line = in.file().line();
    int column = in.file().column();
    in.at++;
    Name element = name(in.name(), in);
    Dtd.AttributeList declared = dtd.attributes.get(element.lexical);
    readAttributes(in);
    if (declared != null) {
      applyDeclarations(declared, in);
    }
    int depth = parent == null ? 1 : parent.depth + 1;
    Namespaces scope =
        declareNamespaces(parent == null ? Namespaces.NONE : parent.scope, depth, in);
    out.checkedElement(expand(element, in), scope);
    out.locate(line, column);
    if (in.outer != null && in.isFile() && (parent == null || parent.input != in)) {
      out.locateEntity(in.uri);
    }
    writeAttributes(declared, in);
    return new Open(element.lexical, scope, in, line, depth, parent);
  }

  private Name name(String lexical, Input in) {
    Name name = names.get(lexical);
    if (name == null) {
      if (!XmlChars.isQName(lexical)) {
        throw in.error(XdmError.quote(lexical) + " is not a valid name");
      }
      name = new Name(lexical, prefixes);
      names.put(lexical, name);
    }
    return name;
  }

  private void readAttributes(Input in) {
    tags++;
    attributeNames.clear();
    attributeValues.clear();
    for (boolean parted = in.skipSpace();
        in.peek() != '>' && in.peek() != '/';
        parted = in.skipSpace()) {
      if (!parted) {
        throw in.expected("white space, '>' or '/>'");
      }
      Name name = name(in.name(), in);
      if (name.lastTag == tags) {
        throw repeated(name, in);
      }
      name.lastTag = tags;
      in.skipSpace();
      in.expect('=');
      in.skipSpace();
      attributeNames.add(name);
      attributeValues.add(entities.attributeValue(in));
    }
  }

  private void applyDeclarations(Dtd.AttributeList declared, Input in) {
    for (Dtd.AttributeDeclaration declaration : declared.withDefaults) {
      String value = Objects.requireNonNull(declaration.defaultValue());
      if (name(declaration.name(), in).lastTag != tags) {
        entities.count(value.length(), in);
        attributeNames.add(name(declaration.name(), in));
        attributeValues.add(value);
      }
    }
  }

  private Namespaces declareNamespaces(Namespaces inherited, int depth, Input in) {
    prefixes.startElement(depth);
    Namespaces scope = inherited;
    for (int i = 0; i < attributeNames.size(); i++) {
      Name name = attributeNames.get(i);
      if (name.isDeclaration) {
        String prefix = name.prefix.isEmpty() ? "" : name.expanded.local();
        String uri = attributeValues.get(i);
        boolean isReserved =
            prefix.equals("xml") != uri.equals(Uris.XML)
                || prefix.equals("xmlns")
                || uri.equals(Uris.XMLNS);
        if (isReserved || (uri.isEmpty() && !prefix.isEmpty())) {
          throw in.error(name.lexical + " cannot have the value " + XdmError.quote(uri));
        }
        prefixes.declare(prefix, uri, depth);
        scope = prefix.equals("xml") ? scope : scope.with(prefix, uri);
      }
    }
    return scope;
  }

  private void writeAttributes(Dtd.@Nullable AttributeList declared, Input in) {
    Set<QName> prefixed = null;
    for (int i = 0; i < attributeNames.size(); i++) {
      Name name = attributeNames.get(i);
      if (name.isDeclaration) {
        continue;
      }
      QName expanded = name.prefix.isEmpty() ? name.in("") : expand(name, in);
      if (!name.prefix.isEmpty()) {
        prefixed = prefixed == null ? new HashSet<>() : prefixed;
        if (!prefixed.add(expanded)) {
          throw repeated(name, in);
        }
      }
      Dtd.AttributeDeclaration declaration =
          declared == null ? null : declared.byName.get(name.lexical);
      String value = attributeValues.get(i);
      if (!name.prefix.isEmpty() && name.lexical.equals("xml:id")) {
        out.checkedAttribute(expanded, Dtd.collapseSpaces(value), AttributeType.ID);
      } else if (declaration == null) {
        out.checkedAttribute(expanded, value, AttributeType.PLAIN);
      } else {
        out.checkedAttribute(expanded, declaration.normalize(value), declaration.attributeType());
      }
    }
  }

  private static QName expand(Name name, Input in) {
    String uri = name.binding.uri;
    if (uri.isEmpty() && !name.prefix.isEmpty()) {
      throw in.error("the prefix of " + XdmError.quote(name.lexical) + " is not declared");
    }
    return name.in(uri);
  }

  private static XdmError repeated(Name name, Input in) {
    return in.error("the attribute " + XdmError.quote(name.lexical) + " stands here twice");
  }
}
