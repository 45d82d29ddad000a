package understudy.functions.format;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.xpath.v3.Rows;

class FormatFunctionsTest {
  @TestFactory
  Stream<DynamicTest> numbers() {
    return Rows.of(
        """
        format-number(1234567.891, '#,##,##0.0') ==> "12,34,567.9"
        format-number(0.125, '0.00'), format-number(0.135, '0.00') ==> "0.12" "0.14"
        format-number(0.256, '#%'), format-number(0.0256, '0‰') ==> "26%" "26‰"
        format-number(12345, '0.0e00') ==> "1.2e04"
        format-number(-1 div 0e0, '0'), format-number((), '0') ==> "-Infinity" "NaN"
        format-number(12345678901234567890.5, '0.0') ==> "12345678901234567890.5"
        format-number(1, '0.0.0') ==> FODF1310
        format-number(1, '0', 'none') ==> FODF1280
        """);
  }

  @TestFactory
  Stream<DynamicTest> integers() {
    return Rows.of(
        """
        format-integer(1999, 'I'), format-integer(28, 'a'), format-integer(-5, '001') ==> "MCMXCIX" "ab" "-005"
        (1, 2, 3, 11, 22) ! format-integer(., '1;o') ==> "1st" "2nd" "3rd" "11th" "22nd"
        format-integer(1234567, '#,##0'), format-integer(12, '١') ==> "1,234,567" "١٢"
        format-integer(1, '') ==> FODF1310
        """);
  }

  @TestFactory
  Stream<DynamicTest> datesAndTimes() {
    return Rows.of(
        """
        format-date(xs:date('2021-01-03'), '[W] [d] [F1] [Y01]') ==> "53 3 7 21"
        format-time(xs:time('00:05:09.25'), '[h]:[m]:[s].[f001]') ==> "12:05:09.250"
        format-time(xs:time('10:00:00-05:30'), '[Z] [z] [Z0000]') ==> "-05:30 GMT-05:30 -0530"
        format-date(xs:date('2021-01-03'), '[[[MN,3-3]]]') ==> "[JAN]"
        format-date(xs:date('2021-01-03'), '[H]') ==> FOFD1350
        format-date(xs:date('2021-01-03'), '[Y') ==> FOFD1340
        """);
  }
}
