package understudy.server.http;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import understudy.xdm.Whitespace;
import understudy.xdm.XmlChars;

/** The header fields of a message, in order. Names are in lower case, and may repeat. */
public final class Headers {
  public record Field(String name, String value) {}

  private final List<Field> fields = new ArrayList<>();

  public List<Field> fields() {
    return Collections.unmodifiableList(fields);
  }

  public Headers add(String name, String value) {
    fields.add(new Field(XmlChars.asciiLowerCase(name), value));
    return this;
  }

  public Headers set(String name, String value) {
    return remove(name).add(name, value);
  }

  /** {@code names} are parted by spaces. */
  public Headers remove(String names) {
    List<String> unwanted = Whitespace.tokens(names);
    fields.removeIf(field -> unwanted.contains(field.name));
    return this;
  }

  public Headers copy() {
    Headers copy = new Headers();
    copy.fields.addAll(fields);
    return copy;
  }

  public boolean has(String name) {
    return !all(name).isEmpty();
  }

  public List<String> all(String name) {
    List<String> values = new ArrayList<>();
    for (Field field : fields) {
      if (field.name.equals(name)) {
        values.add(field.value);
      }
    }
    return values;
  }

  /** The values joined by commas; empty if there is none. */
  public String get(String name) {
    return Lists.join(all(name), ", ");
  }

  /** The members of a list whose case does not matter, in lower case. */
  public List<String> members(String name) {
    return Lists.split(XmlChars.asciiLowerCase(get(name)), ',');
  }

  /** The value in lower case, without the parameters that follow a semicolon. */
  public String essence(String name) {
    return Lists.before(';', XmlChars.asciiLowerCase(get(name)));
  }

  /** Adds request headers to {@code Vary}, each once. */
  public Headers varyBy(List<String> names) {
    for (String name : names) {
      List<String> present = members("vary");
      if (name.equals("*")) {
        set("vary", "*");
      } else if (!present.contains("*") && !present.contains(XmlChars.asciiLowerCase(name))) {
        set("vary", present.isEmpty() ? name : get("vary") + ", " + name);
      }
    }
    return this;
  }

  /** A copy for a body that has been changed: without all that describes the old bytes. */
  public Headers forOtherBody() {
    return copy()
        .remove(
            "content-length content-encoding transfer-encoding content-range accept-ranges etag"
                + " last-modified content-md5 digest content-digest repr-digest");
  }
}
