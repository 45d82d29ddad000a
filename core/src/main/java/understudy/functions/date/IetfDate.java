package understudy.functions.date;

import understudy.expr.Numerals;
import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xdm.XmlChars;
import understudy.xdm.atomic.Casts;

/** Reads the dates of mail and HTTP (F&amp;O 3.1 §9.9), by rewriting them as an xs:dateTime. */
final class IetfDate {
  private static final String[] MONTHS = {
    "jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec"
  };
  private static final String[] DAYS = {
    "monday",
    "tuesday",
    "wednesday",
    "thursday",
    "friday",
    "saturday",
    "sunday",
    "mon",
    "tue",
    "wed",
    "thu",
    "fri",
    "sat",
    "sun"
  };
  private static final String[] ZONES = {
    "utc", "ut", "gmt", "est", "edt", "cst", "cdt", "mst", "mdt", "pst", "pdt"
  };

  /** For each of the zones, its hours west of UTC. */
  private static final String ZONE_HOURS = "00054657687";

  private final String original;
  private final String text;
  private int offset;

  private IetfDate(String original) {
    this.original = original;
    this.text = XmlChars.asciiLowerCase(Whitespace.collapse(original));
  }

  static Atomic parse(String text) {
    IetfDate in = new IetfDate(text);
    Atomic value = Casts.parse(in.dateTime(), AtomicType.DATE_TIME);
    if (value == null || in.offset < in.text.length()) {
      throw in.malformed();
    }
    return value;
  }

  private String dateTime() {
    if (choice(DAYS) >= 0) {
      accept(",");
      require(accept(" "));
    }
    int month = choice(MONTHS);
    boolean isAsctime = month >= 0;
    if (isAsctime) {
      separator();
    }
    String day = shortNumber();
    if (!isAsctime) {
      separator();
      month = choice(MONTHS);
    }
    require(month >= 0);
    if (isAsctime) {
      require(accept(" "));
    } else {
      separator();
    }
    String first = isAsctime ? time() : year();
    require(accept(" "));
    String second = isAsctime ? year() : time();
    return (isAsctime ? second : first)
        + (month < 9 ? "-0" : "-")
        + (month + 1)
        + "-"
        + day
        + "T"
        + (isAsctime ? first : second);
  }

  private String year() {
    String year = digits();
    require(year.length() == 2 || year.length() == 4);
    return year.length() == 2 ? "19" + year : year;
  }

  private String time() {
    String time = shortNumber();
    require(accept(":"));
    time += ":" + digits();
    time += accept(":") ? ":" + digits() + (accept(".") ? "." + digits() : "") : ":00";
    int end = offset;
    accept(" ");
    int zone = choice(ZONES);
    if (zone >= 0) {
      return time + "-0" + ZONE_HOURS.charAt(zone) + ":00";
    }
    String sign = accept("+") ? "+" : accept("-") ? "-" : "";
    if (sign.isEmpty()) {
      offset = end;
      return time + "Z";
    }
    return time + sign + zoneOffset();
  }

  private String zoneOffset() {
    String digits = digits();
    require(!digits.isEmpty() && digits.length() <= 4);
    String minutes = digits.length() <= 2 && accept(":") ? digits() : "";
    digits += digits.length() > 2 ? "" : minutes.isEmpty() ? "00" : minutes;
    require(minutes.isEmpty() || minutes.length() == 2);
    if (accept(" (") || accept("(")) {
      accept(" ");
      require(choice(ZONES) >= 0 && (accept(" )") || accept(")")));
    }
    String padded = digits.length() == 3 ? "0" + digits : digits;
    return padded.substring(0, 2) + ":" + padded.substring(2);
  }

  private void separator() {
    require(accept(" - ") || accept(" -") || accept("- ") || accept("-") || accept(" "));
  }

  /** One digit or two, as two. */
  private String shortNumber() {
    String digits = digits();
    return digits.length() == 1 ? "0" + digits : digits;
  }

  private String digits() {
    int start = offset;
    offset = Numerals.endOfDigits(text, start);
    return text.substring(start, offset);
  }

  private int choice(String[] words) {
    for (int i = 0; i < words.length; i++) {
      if (accept(words[i])) {
        return i;
      }
    }
    return -1;
  }

  private boolean accept(String word) {
    boolean found = text.startsWith(word, offset);
    offset += found ? word.length() : 0;
    return found;
  }

  private void require(boolean condition) {
    if (!condition) {
      throw malformed();
    }
  }

  private XdmError malformed() {
    return new XdmError(
        "FORG0010",
        XdmError.quote(original) + " is not a date such as 'Wed, 06 Jun 1994 07:29:35 GMT'");
  }
}
