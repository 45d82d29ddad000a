package understudy.exslt;

import understudy.expr.Args;
import understudy.expr.Library;
import understudy.functions.core.Codepoints;
import understudy.xdm.Limits;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;

/** Pads and aligns strings. Lengths count code points. */
final class TextLayout {
  private TextLayout() {}

  static void register(Library lib) {
    lib.add(
        "str:padding($length as xs:double, [$fill as xs:string]) as xs:string",
        TextLayout::padding);
    lib.add(
        "str:align($text as xs:string, $padding as xs:string, [$alignment as xs:string]) as xs:string",
        TextLayout::align);
  }

  private static Sequence padding(Args args) {
    double wanted = args.number(0);
    String given = args.count() > 1 ? args.string(1) : "";
    String fill = given.isEmpty() ? " " : given;
    int limit = args.environment().limits().maxOutputSize();
    if (wanted > limit) {
      throw Limits.exceeded("the padding is too long", "maxOutputSize", limit);
    }
    int length = (int) Math.max(0, wanted);
    return StringValue.of(
        fill.repeat(length / Codepoints.count(fill))
            + Codepoints.slice(fill, 0, length % Codepoints.count(fill)));
  }

  private static Sequence align(Args args) {
    String text = args.string(0);
    String padding = args.string(1);
    int width = Codepoints.count(padding);
    int spare = width - Codepoints.count(text);
    if (spare <= 0) {
      return StringValue.of(Codepoints.slice(text, 0, width));
    }
    int before =
        switch (args.count() > 2 ? args.string(2) : "") {
          case "right" -> spare;
          case "center" -> spare / 2;
          default -> 0;
        };
    return StringValue.of(
        Codepoints.slice(padding, 0, before)
            + text
            + Codepoints.slice(padding, width - spare + before, width));
  }
}
