package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import understudy.expr.Context;
import understudy.expr.ContextItem;
import understudy.expr.Expr;
import understudy.expr.Literal;
import understudy.expr.Shape;
import understudy.host.CollationHost;
import understudy.host.StringMap;
import understudy.xdm.BooleanValue;
import understudy.xdm.XdmError;
import understudy.xslt.compile.StyleElement;
import understudy.xslt.instruction.Sorted;

/** {@code xsl:sort} in XSLT 1.0. Text is in the host's English order by default, capitals first. */
record ChromeSortKey(
    Expr select,
    Expr order,
    Expr dataType,
    Expr caseOrder,
    Expr language,
    @Nullable Comparator<String> fixedOrder)
    implements Sorted.SortKey {

  static Sorted.SortKey of(StyleElement sort, @Nullable Comparator<String> defaultOrder) {
    Expr select = sort.optionalExpression("select");
    Expr language = sort.optionalValueTemplate("lang");
    return new ChromeSortKey(
        select == null ? new ContextItem(Shape.NODE) : select,
        option(sort, "order", "ascending", "descending"),
        option(sort, "data-type", "text", "number"),
        option(sort, "case-order", "upper-first", "lower-first"),
        language == null ? Literal.of("en") : language,
        language == null && sort.attribute("case-order") == null ? defaultOrder : null);
  }

  /**
   * Whether the unusual choice is made. A bad literal value is ignored; a bad computed one is not.
   */
  private static Expr option(StyleElement sort, String name, String usual, String unusual) {
    Expr value = sort.optionalValueTemplate(name);
    if (value == null || !sort.required(name).contains("{")) {
      return new Literal(BooleanValue.of(unusual.equals(Literal.textOf(value))));
    }
    return context -> {
      String chosen = value.asString(context);
      if (!chosen.equals(usual) && !chosen.equals(unusual)) {
        throw sort.error(
            "XTDE0030",
            name + " must be " + usual + " or " + unusual + ", not " + XdmError.quote(chosen));
      }
      return BooleanValue.of(chosen.equals(unusual));
    };
  }

  @Override
  public Comparator<Integer> order(int size, Context outer, IntFunction<Context> focusAt) {
    if (size < 2) {
      return Integer::compare;
    }
    int direction = order.isTrue(outer) ? -1 : 1;
    boolean isNumeric = dataType.isTrue(outer);
    // A later key is evaluated only if it has a tie to break.
    return new Comparator<>() {
      private double @Nullable [] keys;

      @Override
      public int compare(Integer a, Integer b) {
        if (keys == null) {
          keys = isNumeric ? numbers(size, focusAt) : ranks(size, outer, focusAt);
        }
        return direction * ChromeSortKey.compare(keys[a], keys[b]);
      }
    };
  }

  /** NaN comes before every number. */
  private static int compare(double a, double b) {
    return a < b ? -1 : a > b ? 1 : (Double.isNaN(a) ? 0 : 1) - (Double.isNaN(b) ? 0 : 1);
  }

  private double[] numbers(int size, IntFunction<Context> focusAt) {
    double[] keys = new double[size];
    for (int i = 0; i < size; i++) {
      keys[i] = select.asNumber(focusAt.apply(i));
    }
    return keys;
  }

  /** A distinct text among the keys. */
  private static final class Word {
    final String text;
    int rank;

    Word(String text) {
      this.text = text;
    }
  }

  /** Collating is dear and keys repeat, so each distinct text is ranked just once. */
  private double[] ranks(int size, Context outer, IntFunction<Context> focusAt) {
    StringMap<Word> byText = StringMap.create();
    List<Word> distinct = new ArrayList<>();
    Word[] words = new Word[size];
    for (int i = 0; i < size; i++) {
      String text = select.asString(focusAt.apply(i));
      Word word = byText.get(text);
      if (word == null) {
        word = new Word(text);
        byText.put(text, word);
        distinct.add(word);
      }
      words[i] = word;
    }
    String tag = language.asString(outer);
    Comparator<String> collator =
        fixedOrder != null
            ? fixedOrder
            : CollationHost.HOST.collator(
                new CollationHost.Options(tag, !caseOrder.isTrue(outer), "variant", false, false));
    distinct.sort((a, b) -> collator.compare(a.text, b.text));
    for (int i = 1; i < distinct.size(); i++) {
      Word before = distinct.get(i - 1);
      distinct.get(i).rank =
          collator.compare(before.text, distinct.get(i).text) == 0 ? before.rank : i;
    }
    double[] keys = new double[size];
    for (int i = 0; i < size; i++) {
      keys[i] = words[i].rank;
    }
    return keys;
  }
}
