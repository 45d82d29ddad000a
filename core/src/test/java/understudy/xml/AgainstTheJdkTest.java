package understudy.xml;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.junit.jupiter.api.Test;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;
import org.xml.sax.ext.DefaultHandler2;
import understudy.xdm.Limits;
import understudy.xdm.Node;
import understudy.xdm.NodeTest;
import understudy.xdm.TreeInfo;
import understudy.xdm.XdmError;

/**
 * On generated documents, the parser gives the tree that the JDK's gives, and refuses what it
 * refuses.
 */
class AgainstTheJdkTest {
  private static final String REFUSED = "refused";
  private static final String DAMAGE = "<>&;'\"/=!?-[] \u0001\uFFFF";

  @Test
  void wellFormedDocuments() throws Exception {
    Random random = new Random(1);
    for (int i = 0; i < 1500; i++) {
      String xml = RandomXml.document(random);
      String expected = byTheJdk(xml);
      assertNotEquals(REFUSED, expected, xml);
      assertEquals(expected, byUs(xml), xml);
    }
  }

  @Test
  void damagedDocuments() throws Exception {
    Random random = new Random(2);
    int refused = 0;
    for (int i = 0; i < 3000; i++) {
      // The JDK takes its name characters from XML 1.0's fourth edition, which has no emoji.
      StringBuilder damaged = new StringBuilder(RandomXml.document(random).replace("😀", ""));
      // Given characters, it does not look at the name of their encoding.
      int start = Math.max(damaged.indexOf(" standalone"), 0);
      int at = start + random.nextInt(damaged.length() - start);
      damaged.replace(
          at,
          at + random.nextInt(2),
          random.nextBoolean() ? "" : "" + DAMAGE.charAt(random.nextInt(DAMAGE.length())));
      String xml = damaged.toString();
      // It also lets a name start with a colon, which Namespaces in XML does not.
      if (!xml.matches("(?s).*[<\\s]:.*") && !lacksAnEntity(xml)) {
        String expected = byTheJdk(xml);
        refused += expected.equals(REFUSED) ? 1 : 0;
        assertEquals(expected, byUs(xml), xml);
      }
    }
    assertTrue(refused > 1000);
  }

  /**
   * The JDK refuses that even after a parameter entity, where XML makes it a matter of validity.
   */
  private static boolean lacksAnEntity(String xml) {
    List<XdmError> warnings = new ArrayList<>();
    ExternalEntities listener =
        new ExternalEntities() {
          @Override
          public String read(String uri, boolean isDtd) {
            return null;
          }

          @Override
          public void skipped(XdmError warning) {
            warnings.add(warning);
          }
        };
    try {
      XmlParser.parse(xml, TreeInfo.UNKNOWN, listener, Limits.DEFAULT, StrictSyntax.INSTANCE);
      return !warnings.isEmpty();
    } catch (XdmError refused) {
      return false;
    }
  }

  private static String byUs(String xml) {
    StringBuilder out = new StringBuilder();
    try {
      describe(XmlParser.parse(xml, TreeInfo.UNKNOWN, Limits.DEFAULT), out);
    } catch (XdmError error) {
      assertTrue(error.location().line() > 0, error::getMessage);
      return REFUSED;
    }
    return out.toString();
  }

  private static void describe(Node parent, StringBuilder out) {
    for (Node node = parent.firstChild(); node != null; node = node.nextSibling()) {
      switch (node.kind()) {
        case TEXT -> out.append(node.stringValue());
        case COMMENT -> out.append(leaf("!", node.stringValue()));
        case PROCESSING_INSTRUCTION -> out.append(leaf(node.name().local(), node.stringValue()));
        default -> {
          Set<String> attributes = new TreeSet<>();
          node.walkAttributes(
              NodeTest.ANY,
              each ->
                  attributes.add(
                      leaf(each.name().uri() + each.name().lexical(), each.stringValue())));
          out.append('⟨')
              .append(node.name().uri())
              .append(node.name().lexical())
              .append(attributes);
          describe(node, out);
          out.append('⟩');
        }
      }
    }
  }

  private static String leaf(String name, String value) {
    return "⟨" + name + "=" + value + "⟩";
  }

  private static String byTheJdk(String xml)
      throws IOException, ParserConfigurationException, SAXException {
    SAXParser parser = SAXParserFactory.newDefaultNSInstance().newSAXParser();
    Describer describer = new Describer();
    parser.setProperty("http://xml.org/sax/properties/lexical-handler", describer);
    try {
      parser.parse(new InputSource(new StringReader(xml)), describer);
    } catch (SAXException malformed) {
      return REFUSED;
    }
    return describer.out.toString();
  }

  private static final class Describer extends DefaultHandler2 {
    final StringBuilder out = new StringBuilder();
    private int beforeDtd;

    @Override
    public void startDTD(String name, String publicId, String systemId) {
      beforeDtd = out.length();
    }

    @Override
    public void endDTD() {
      out.setLength(beforeDtd);
    }

    @Override
    public void startElement(String uri, String local, String lexical, Attributes given) {
      Set<String> attributes = new TreeSet<>();
      for (int i = 0; i < given.getLength(); i++) {
        attributes.add(leaf(given.getURI(i) + given.getQName(i), given.getValue(i)));
      }
      out.append('⟨').append(uri).append(lexical).append(attributes);
    }

    @Override
    public void endElement(String uri, String local, String lexical) {
      out.append('⟩');
    }

    @Override
    public void characters(char[] text, int start, int length) {
      out.append(text, start, length);
    }

    @Override
    public void comment(char[] text, int start, int length) {
      out.append(leaf("!", new String(text, start, length)));
    }

    @Override
    public void processingInstruction(String target, String data) {
      out.append(leaf(target, data));
    }
  }
}
