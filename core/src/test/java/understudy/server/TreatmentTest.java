package understudy.server;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static understudy.server.VisitCase.headers;

import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import understudy.server.http.Request;

class TreatmentTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      GET  | /a      | document | 200 | content-type: Text/XML; charset=utf-8 |                                | INSPECT
      POST | /a      | iframe   | 500 | content-type: application/rss+xml     |                                | INSPECT
      GET  | /a      | document | 200 |                                       |                                | INSPECT
      GET  | /a      | empty    | 200 | content-type: text/xml                |                                | VARY
      GET  | /a      | image    | 200 | content-type: image/png               |                                | PASS
      GET  | /a      | document | 200 | content-type: text/html               |                                | PASS
      GET  | /a      | document | 200 | content-type: text/plain              |                                | PASS
      PUT  | /a      | document | 200 | content-type: text/xml                |                                | PASS
      GET  | /a      | document | 204 | content-type: text/xml                |                                | PASS
      GET  | /a      | document | 302 | content-type: text/xml                | location: /b                   | PASS
      GET  | /a      | document | 200 | content-type: text/xml                | content-disposition: Attachment; filename=a | PASS
      HEAD | /a      | document | 200 | content-type: text/xml                |                                | REFETCH
      GET  | /a      | document | 206 | content-type: text/xml                |                                | REFETCH
      GET  | /a      | document | 206 | content-type: video/mp4               |                                | PASS
      GET  | /a      | document | 416 | content-type: text/html               |                                | REFETCH
      GET  | /a      | document | 304 |                                       |                                | REFETCH
      GET  | /a.html | document | 304 |                                       |                                | PASS
      GET  | /a      | empty    | 304 |                                       |                                | PASS
      GET  | /a      | empty    | 304 | vary: Accept-Encoding                 |                                | VARY
      """)
  void theHeadDecidesWhatIsLookedInto(
      String method,
      String path,
      String destination,
      int status,
      String first,
      String second,
      Treatment expected) {
    var request = new Request(method, "http://a" + path, headers("sec-fetch-dest: " + destination));
    assertEquals(expected, Treatment.of(request, status, headers(first, second), false));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
      <?xml version='1.0'?><!-- <a> --><?xml-stylesheet type='text/xsl' href='a'?><r/>      | PAGE
      <!DOCTYPE r [<!ENTITY a '<b>'>]><?xml-stylesheet href='a' type='application/xml'?><r/> | PAGE
      <?xml-stylesheet type='text/css' href='a'?><r/>                                        | OTHER
      <!-- <?xml-stylesheet type='text/xsl' href='a'?> --><r/>                               | OTHER
      <r><?xml-stylesheet type='text/xsl' href='a'?></r>                                     | OTHER
      Warning: <?xml-stylesheet type='text/xsl' href='a'?><r/>                               | OTHER
      """)
  void aBodyIsJudgedAlikeWhereverItIsCut(String xml, Opening expected) {
    for (Charset charset : List.of(UTF_8, UTF_16)) {
      byte[] bytes = xml.getBytes(charset);
      for (int length = 0; length < bytes.length; length++) {
        Opening early = Opening.of(Arrays.copyOf(bytes, length), false);
        assertEquals(expected, early == Opening.UNDECIDED ? expected : early, "at " + length);
      }
      assertEquals(expected, Opening.of(bytes, false));
    }
  }

  @Test
  void anEndlessPrologIsLetThrough() {
    byte[] comment = ("<!--" + "x".repeat(Opening.MOST_BYTES)).getBytes(UTF_8);
    assertEquals(Opening.UNDECIDED, Opening.of(Arrays.copyOf(comment, 50_000), false));
    assertEquals(Opening.OTHER, Opening.of(comment, false));
  }
}
