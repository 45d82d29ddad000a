package understudy.xml;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;
import understudy.xdm.tree.TreeBuilder;

/** A non-validating parser of XML 1.0 with namespaces. It loops, so depth costs it no stack. */
public final class XmlParser {
  private final TreeInfo info;
  private final Syntax syntax;
  private final TreeBuilder out;
  private final Dtd dtd = new Dtd();
  private final Entities entities;
  private final StartTags startTags;
  private final int maxDepth;
  private Input in;
  private StartTags.@Nullable Open open;

  private XmlParser(
      String text, TreeInfo info, ExternalEntities external, Limits limits, Syntax syntax) {
    this.info = info;
    this.syntax = syntax;
    this.out = TreeBuilder.ofSource(info);
    this.entities = new Entities(dtd, external, limits, syntax);
    this.startTags = new StartTags(dtd, entities, out);
    this.maxDepth = limits.maxDocumentDepth();
    this.in = Input.ofFile(text, info.baseUri(), null, null);
    in.accept("\uFEFF");
  }

  /** Parses a document that is all in one piece, leniently. */
  public static Node parse(String text, String uri) {
    return parse(
        text, TreeInfo.loadedFrom(uri), ExternalEntities.NONE, Limits.DEFAULT, Syntax.LENIENT);
  }

  /** Parses a document that is all in one piece, strictly. */
  public static Node parse(String text, TreeInfo info, Limits limits) {
    return parse(text, info, ExternalEntities.NONE, limits, StrictSyntax.INSTANCE);
  }

  public static Node parse(
      String text, TreeInfo info, ExternalEntities external, Limits limits, Syntax syntax) {
    return new XmlParser(text, info, external, limits, syntax).document();
  }

  /** Parses what an element might hold, as the children of a document node. */
  public static Node parseFragment(String text, TreeInfo info, Limits limits) {
    return new XmlParser(text, info, ExternalEntities.NONE, limits, Syntax.LENIENT).content();
  }

  /** Strictly parses a fragment that may start with a text declaration. */
  public static Node parseEntity(String text, TreeInfo info, Limits limits) {
    Syntax strict = StrictSyntax.INSTANCE;
    XmlParser parser = new XmlParser(text, info, ExternalEntities.NONE, limits, strict);
    parser.in.afterDeclaration(strict, false);
    return parser.content();
  }

  private Node content() {
    while (!in.atEnd() || open != null) {
      contentItem();
    }
    return out.finish();
  }

  private Node document() {
    in.afterDeclaration(syntax, true);
    miscellany();
    if (in.accept("<!DOCTYPE")) {
      syntax.dtdParser(in, dtd, entities, info).parse();
      miscellany();
    }
    if (in.peek() != '<') {
      throw in.atEnd()
          ? in.error("the document has no root element")
          : in.expected("the root element");
    }
    startTag();
    while (open != null) {
      contentItem();
    }
    miscellany();
    if (!in.atEnd()) {
      throw in.error("only comments and processing instructions can follow the root element");
    }
    return out.finish();
  }

  private void miscellany() {
    do {
      in.skipSpace();
    } while (commentOrInstruction());
  }

  private boolean commentOrInstruction() {
    if (in.accept("<!--")) {
      out.comment(in.comment());
    } else if (in.accept("<?")) {
      out.processingInstruction(syntax.target(in), in.instructionData());
      if (in.outer != null && in.isFile()) {
        out.locateEntity(in.uri);
      }
    } else {
      return false;
    }
    return true;
  }

  private void contentItem() {
    char first = in.peek();
    char second = in.charAt(in.at + 1);
    if (in.atEnd()) {
      leaveEntity();
    } else if (first == '&') {
      reference();
    } else if (first != '<') {
      characters();
    } else if (second == '/') {
      endTag();
    } else if (second != '!' && second != '?') {
      startTag();
    } else if (in.accept("<![CDATA[")) {
      out.text(in.upTo("]]>", "the CDATA section"));
    } else if (!commentOrInstruction()) {
      throw in.error("a declaration cannot stand inside an element");
    }
  }

  private void characters() {
    String text = in.text;
    int start = in.at;
    int end = start;
    while (end < text.length()) {
      char c = text.charAt(end);
      if (c == '<' || c == '&') {
        break;
      }
      if ((c < ' ' && c != '\n' && c != '\t') || c >= 0xD800 || c == ']') {
        in.at = end;
        if (in.sees("]]>")) {
          throw in.error("text cannot hold ']]>'; write ]]&gt;");
        }
        in.passChar();
        end = in.at;
      } else {
        end++;
      }
    }
    in.at = end;
    out.text(text.substring(start, end));
  }

  private void reference() {
    in.at++;
    Dtd.Entity entity = entities.reference(in, out::text);
    if (entity != null) {
      Input replacement = entities.open(entity, in, false);
      if (replacement == null) {
        throw in.error(
            "the external entity " + XdmError.quote(entity.name()) + " cannot be read here");
      }
      in = replacement;
    }
  }

  private void leaveEntity() {
    if (open != null && open.input() == in) {
      throw in.error(
          "the element <" + open.tag() + "> from line " + open.line() + " is never closed");
    }
    in = Objects.requireNonNull(in.outer);
  }

  private void startTag() {
    StartTags.Open element = startTags.read(in, open);
    if (element.depth() > maxDepth) {
      throw Limits.exceeded("elements are nested too deeply", "maxDocumentDepth", maxDepth)
          .at(in.location());
    }
    if (in.peek() == '/') {
      in.at++;
      out.endElement();
    } else {
      open = element;
    }
    in.expect('>');
  }

  private void endTag() {
    StartTags.Open element = open;
    int start = in.at;
    in.at += 2;
    String name = in.name();
    if (element == null || element.input() != in || !element.tag().equals(name)) {
      in.at = start;
      String waiting =
          element == null
              ? ""
              : "; <" + element.tag() + "> from line " + element.line() + " is still open";
      throw in.error("the end tag </" + name + "> has no start tag" + waiting);
    }
    in.skipSpace();
    in.expect('>');
    out.endElement();
    open = element.parent();
  }
}
