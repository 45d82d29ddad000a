package understudy.expr.control;

import java.util.List;
import understudy.expr.Context;
import understudy.xdm.IntegerValue;
import understudy.xdm.Location;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.XdmError;
import understudy.xdm.atomic.QNameValue;

/** The variables in the namespace {@code err} that tell a catch clause about the error. */
public final class ErrorVariables {
  /** Their local names, in the order of their slots. */
  public static final List<String> NAMES =
      List.of(
          "code", "description", "value", "module", "line-number", "column-number", "additional");

  private ErrorVariables() {}

  public static void bind(XdmError error, int firstSlot, Context context) {
    Location place = error.location();
    Sequence[] values = {
      new QNameValue(error.code()),
      StringValue.of(error.description()),
      error.value(),
      place.uri().isEmpty() ? Sequence.empty() : StringValue.of(place.uri()),
      place.line() == 0 ? Sequence.empty() : IntegerValue.of(place.line()),
      place.column() == 0 ? Sequence.empty() : IntegerValue.of(place.column()),
      Sequence.empty()
    };
    for (int i = 0; i < values.length; i++) {
      context.bind(firstSlot + i, values[i]);
    }
  }
}
