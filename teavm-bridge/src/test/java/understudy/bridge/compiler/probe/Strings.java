package understudy.bridge.compiler.probe;

import static understudy.bridge.compiler.probe.Notes.opaque;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/**
 * Strings, which the build makes JavaScript's own. Each method is called twice, or TeaVM inlines
 * it.
 */
final class Strings {
  private Strings() {}

  static void observe(Notes notes) {
    String pairs = Notes.opaque("a\uD83D\uDE00\uDE00\uD83D");
    notes.add(
        "code points",
        pairs.codePointCount(0, 5),
        pairs.codePointCount(0, 2),
        pairs.codePointCount(2, 4));
    for (String text : List.of("", "a", "banana", "Aa", "BB", "x\uD83D\uDE00$&y")) {
      int end = text.length();
      notes.add(
          "equals",
          text.equals("a"),
          text.equals(opaque(null)),
          text.isEmpty(),
          (text + 1).isEmpty());
      notes.add("hash", text.hashCode(), text.compareTo("b"), opaque((Object) text).hashCode());
      notes.add(
          "starts",
          text.startsWith("ba"),
          text.startsWith(""),
          text.startsWith("", end + 1),
          text.startsWith("a", -1),
          text.startsWith("an", 1));
      notes.add(
          "ends", text.endsWith("na"), text.endsWith(""), text.contains("nan"), text.contains(""));
      notes.add(
          "index",
          text.indexOf("an"),
          text.indexOf(""),
          text.indexOf("a", 2),
          text.indexOf("a", -5),
          text.lastIndexOf("an"),
          text.lastIndexOf(""));
      notes.add(
          "index of character",
          text.indexOf('a', 2),
          text.indexOf(0x1F600, 0),
          text.indexOf(0x110000, 0),
          text.indexOf(-1, 0));
      notes.add(
          "parts",
          text.substring(end / 3),
          text.substring(end),
          text.substring(0, end / 2),
          text.substring(end, end));
      notes.add(
          "replace",
          text.replace("an", "$&"),
          text.replace("$&", ""),
          text.replace('a', '$'),
          text.replace('$', 'a'));
      notes.add("repeat", text.repeat(2), text.repeat(0), new String(text.toCharArray()));
      notes.add(
          "characters",
          (text + "!").charAt(end),
          (text + "!").charAt(0),
          (text + "..").codePointAt(1),
          (text + "!").codePointAt(0));
      notes.add("switch", kindOf(text));
    }
    for (int number : new int[] {0, -1, 255, Integer.MIN_VALUE}) {
      notes.add(
          "numbers",
          "" + number,
          String.valueOf(number),
          Integer.toString(number),
          Integer.toString(-number),
          Integer.toHexString(number),
          Integer.toHexString(~number));
      notes.add(
          "character", String.valueOf((char) (65 + (number & 7))), "" + (char) (97 + (number & 7)));
    }
    String nothing = opaque(null);
    notes.add("null", nothing + nothing, nothing + 1 + 2, 1 + 2 + nothing);
    Map<Object, Integer> byValue = new HashMap<>(Map.of("a", 1, 2, 2));
    IdentityHashMap<Object, Integer> byIdentity = new IdentityHashMap<>();
    byIdentity.put("a", 3);
    notes.add("keys", byValue.get(opaque("") + "a"), byValue.get(2), byIdentity.get("a"));
  }

  /** "Aa" and "BB" have the same hash. */
  private static String kindOf(String text) {
    String kind = "";
    switch (text) {
      case "Aa":
        kind += "first ";
      // fall through
      case "banana":
        kind += "second";
        break;
      case "BB", "":
        return "third";
      default:
        kind = "other";
    }
    return kind + "!";
  }
}
