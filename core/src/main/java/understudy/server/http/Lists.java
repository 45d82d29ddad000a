package understudy.server.http;

import java.util.ArrayList;
import java.util.List;
import understudy.host.TextBuffer;
import understudy.xdm.Whitespace;

/** The delimited lists that header values are made of. */
public final class Lists {
  private Lists() {}

  /** The members, trimmed, without the empty ones. */
  public static List<String> split(String text, char delimiter) {
    List<String> members = new ArrayList<>();
    for (int start = 0, end; start < text.length(); start = end + 1) {
      end = text.indexOf(delimiter, start);
      end = end < 0 ? text.length() : end;
      String member = Whitespace.trim(text.substring(start, end));
      if (!member.isEmpty()) {
        members.add(member);
      }
    }
    return members;
  }

  public static String join(List<String> members, String delimiter) {
    TextBuffer text = TextBuffer.create();
    for (int i = 0; i < members.size(); i++) {
      text.append(i == 0 ? "" : delimiter).append(members.get(i));
    }
    return text.text();
  }

  /** What precedes the first delimiter, or all of the text, trimmed. */
  public static String before(char delimiter, String text) {
    int end = text.indexOf(delimiter);
    return Whitespace.trim(end < 0 ? text : text.substring(0, end));
  }
}
