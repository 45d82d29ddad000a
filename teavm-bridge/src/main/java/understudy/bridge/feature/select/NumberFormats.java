package understudy.bridge.feature.select;

import java.util.HashMap;
import java.util.Map;
import org.teavm.jso.JSObject;
import understudy.bridge.js.Js;
import understudy.bridge.values.JsValues;
import understudy.expr.DecimalSymbols;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;

/** Reads the argument of {@code setNumberFormat}. */
final class NumberFormats {
  private NumberFormats() {}

  static DecimalSymbols read(JSObject symbols) {
    Map<String, String> declared = new HashMap<>();
    for (String key : JsValues.keys(symbols)) {
      String property = key.equals("nan") || key.equals("NaN") ? "NaN" : hyphenated(key);
      String value = Js.text(Js.get(symbols, key));
      if (DecimalSymbols.defaultOf(property) == null) {
        throw new XdmError("FODF1280", "a number format has no property " + XdmError.quote(key));
      }
      boolean isWord = property.equals("NaN") || property.equals("infinity");
      if (!isWord && value.codePointCount(0, value.length()) != 1) {
        throw new XdmError(
            "FODF1280", key + " must be one character, not " + XdmError.quote(value));
      }
      declared.put(property, value);
    }
    return new DecimalSymbols(declared);
  }

  private static String hyphenated(String camelCase) {
    StringBuilder name = new StringBuilder();
    for (int i = 0; i < camelCase.length(); i++) {
      char c = camelCase.charAt(i);
      name.append(c >= 'A' && c <= 'Z' ? "-" : "").append(c);
    }
    return XmlChars.asciiLowerCase(name.toString());
  }
}
