package understudy.exslt;

import understudy.expr.Environment;
import understudy.xdm.CalendarText;
import understudy.xdm.CivilDate;

/** The run's local date and time. */
final class Now {
  private Now() {}

  /** As an {@code xs:dateTime} with its time zone. */
  static String text(Environment environment) {
    double seconds = Math.floor(environment.now() / 1000) + environment.timezone() * 60;
    double days = Math.floor(seconds / CivilDate.SECONDS_PER_DAY);
    CivilDate date = CivilDate.ofEpochDay(days);
    int time = (int) (seconds - days * CivilDate.SECONDS_PER_DAY);
    return date.year()
        + "-"
        + CalendarText.padded(date.month(), 2)
        + "-"
        + CalendarText.padded(date.day(), 2)
        + "T"
        + CalendarText.hoursAndMinutes(time / 60)
        + ":"
        + CalendarText.padded(time % 60, 2)
        + CalendarText.zone(environment.timezone());
  }
}
