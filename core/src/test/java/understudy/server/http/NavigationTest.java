package understudy.server.http;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static understudy.server.VisitCase.headers;

import java.util.Locale;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NavigationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      true  | sec-fetch-dest: document | accept: */*                                 |
      true  | sec-fetch-dest: object   |                                             |
      false | sec-fetch-dest: empty    | accept: text/html                           | sec-fetch-mode: cors
      true  | sec-fetch-dest: empty    | accept: text/html                           | sec-fetch-mode: navigate
      false | sec-fetch-dest: empty    | accept: */*                                 | sec-fetch-mode: navigate
      false |                          |                                             |
      false |                          | accept: */*                                 |
      true  |                          | accept: text/html,application/xhtml+xml,application/xml;q=0.9,*/*;q=0.8 | user-agent: Mozilla/5.0 (Android; CUBOT X30) Chrome/158
      false |                          | accept: text/html,application/xml;q=0.9     | user-agent: Mozilla/5.0 (compatible; Googlebot/2.1)
      false |                          | accept: text/html, image/gif, */*; q=.2     | user-agent: Java/17.0.2
      false |                          | accept: application/rss+xml, text/html;q=0.9 |
      false |                          | accept: text/javascript, text/html, text/xml |
      false |                          | accept: text/html;q=0                       |
      false |                          | accept: text/html, */*; q=0.01              | x-requested-with: XMLHttpRequest
      true  |                          | accept: text/html                           | x-requested-with: com.example.app
      """)
  void browsersAreToldFromPrograms(
      boolean expected, String destination, String accept, String other) {
    var request = new Request("GET", "http://a/", headers(destination, accept, other));
    assertEquals(expected, Navigation.is(request));

    // A cache compares only these headers, so they alone must lead to the same answer.
    var compared = new Headers();
    for (String name : Navigation.decidingHeaders(request)) {
      compared.add(name, request.headers().get(name.toLowerCase(Locale.ROOT)));
    }
    assertEquals(expected, Navigation.is(new Request("GET", "http://a/", compared)));
  }
}
