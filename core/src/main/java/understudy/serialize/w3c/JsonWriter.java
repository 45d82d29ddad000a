package understudy.serialize.w3c;

import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import understudy.host.NumberHost;
import understudy.serialize.OutputProperties;
import understudy.xdm.BooleanValue;
import understudy.xdm.Digits;
import understudy.xdm.Item;
import understudy.xdm.Node;
import understudy.xdm.Numeric;
import understudy.xdm.Sequence;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.DecimalValue;
import understudy.xdm.atomic.JsonText;
import understudy.xdm.types.ArrayItem;
import understudy.xdm.types.Coercion;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.Keyed;
import understudy.xdm.types.MapItem;

/** The JSON output method (§9). */
record JsonWriter(Parameters parameters, Characters out, boolean indents) {
  void write(Sequence given, int depth) {
    Sequence value = given instanceof Keyed keyed ? keyed.asItem() : given;
    if (value.size() > 1) {
      throw new XdmError("SERE0023", "JSON has no form for " + Coercion.describe(value));
    }
    Item item = value.first();
    if (item instanceof MapItem map) {
      map(map, depth);
    } else if (item instanceof ArrayItem array) {
      out.markup("[");
      for (int i = 0; i < array.count(); i++) {
        separate(i, depth + 1);
        write(array.member(i), depth + 1);
      }
      end("]", array.count(), depth);
    } else {
      scalar(item);
    }
  }

  private void map(MapItem map, int depth) {
    Set<String> keys = new HashSet<>();
    int index = 0;
    out.markup("{");
    for (MapItem.Entry entry : map.entries()) {
      String key = entry.key().stringValue();
      if (!keys.add(key) && !parameters.isSet("allow-duplicate-names", false)) {
        throw new XdmError("SERE0022", "two keys of a map are both written " + XdmError.quote(key));
      }
      separate(index++, depth + 1);
      string(key);
      out.markup(indents ? ": " : ":");
      write(entry.value(), depth + 1);
    }
    end("}", index, depth);
  }

  private void scalar(@Nullable Item item) {
    if (item instanceof FunctionItem) {
      throw new XdmError("SERE0021", "JSON has no form for " + item.describe());
    }
    if (item instanceof Numeric number
        && !(item instanceof DecimalValue)
        && !Double.isFinite(number.doubleValue())) {
      throw new XdmError("SERE0020", "JSON has no number " + item.stringValue());
    }
    if (item instanceof Numeric number) {
      out.markup(number(number));
    } else if (item == null || item instanceof BooleanValue) {
      out.markup(item == null ? "null" : item.stringValue());
    } else if (item instanceof Node) {
      Parameters plain =
          new Parameters(
              new OutputProperties().set("omit-xml-declaration", "yes").set("indent", "no"));
      string(Serializer.write(item, parameters.get("json-node-output-method", "xml"), plain));
    } else {
      string(item.stringValue());
    }
  }

  /** As in Saxon, only a number that is very large or very small has an exponent. */
  private static String number(Numeric number) {
    String text = number.stringValue();
    double size = Math.abs(number.doubleValue());
    return text.indexOf('E') >= 0 && size > 1e-18 && size < 1e18
        ? Digits.of(NumberHost.HOST.parse(text), NumberHost.SHORTEST).plain()
        : text;
  }

  private void string(String text) {
    out.markup("\"").mapped(text, JsonWriter::escape).markup("\"");
  }

  private static @Nullable String escape(int c, boolean isEncodable) {
    if (c > Character.MAX_VALUE) {
      return isEncodable
          ? null
          : JsonText.escape(Character.highSurrogate(c))
              + JsonText.escape(Character.lowSurrogate(c));
    }
    return !isEncodable || JsonText.needsEscape((char) c) ? JsonText.escape((char) c) : null;
  }

  private void separate(int index, int depth) {
    out.markup(index > 0 ? "," : "").markup(indents ? "\n" + "  ".repeat(depth) : "");
  }

  private void end(String bracket, int count, int depth) {
    if (count > 0) {
      separate(0, depth);
    }
    out.markup(bracket);
  }
}
