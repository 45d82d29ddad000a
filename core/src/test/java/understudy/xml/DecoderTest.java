package understudy.xml;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.xdm.XdmError;

class DecoderTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      UTF-8        |              | ``
      UTF-8        | windows-1252 | ~<?xml version='1.0' encoding='KOI8-R'?>
      UTF-16LE     |              | ~
      UTF-16BE     |              | <?xml version='1.0' encoding='UTF-16'?>
      UTF-8        |              | <?xml version='1.0' encoding='UTF-16'?>
      windows-1252 |              | <?xml version='1.0' encoding='windows-1252'?>
      windows-1252 |              | <?xml^version='1.0'^encoding = 'windows-1252'?>
      ISO-8859-15  | ISO-8859-15  | <?xml version='1.0' encoding='UTF-8'?>
      """)
  void markThenHeaderThenDeclaration(String saved, String header, String start) {
    byte[] bytes =
        (start.replace('~', '\uFEFF').replace('^', '\n') + "<a>é€</a>")
            .getBytes(Charset.forName(saved));
    assertEquals("é€", XmlParser.parse(Decoder.xml(bytes, header, "a.xml"), "").stringValue());
  }

  @Test
  void malformedBytesAreAnErrorWithAPlace() {
    XdmError error =
        assertThrows(
            XdmError.class,
            () -> Decoder.xml("<a>\r\n\r\ncafé</a>".getBytes(ISO_8859_1), null, "a.xml"));
    assertEquals("a.xml:3:4", error.location().position());
  }

  @Test
  void unknownEncodingIsNamed() {
    byte[] bytes = "<?xml version='1.0' encoding='runes'?><a/>".getBytes(ISO_8859_1);
    assertTrue(
        assertThrows(XdmError.class, () -> Decoder.xml(bytes, null, "a.xml"))
            .description()
            .contains("'runes'"));
  }
}
