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
  Stream<DynamicTest> otherScriptsAndLanguages() {
    return Rows.of(
        """
        (0, 12, 101, 2010, 10000) ! format-integer(., '一') ==> "〇" "十二" "百一" "二千十" "10000"
        ('あ', 'ア', 'い', 'イ', 'א', 'а', 'α') ! format-integer(49, .) ==> "あう" "アウ" "いろ" "イロ" "בה" "аф" "αψ"
        ('ა', 'ก', 'b', '가') ! format-integer(3, .) ==> "გ" "ฃ" "d" "3"
        format-integer(2, 'i;a'), format-integer(2, 'i;t'), format-integer(0, 'あ') ==> "j" "ii" "0"
        format-integer(121, 'w'), format-integer(21, 'Ww;o', 'xx') ==> "one hundred and twenty one" "Twenty-First"
        (0, 1, 21, 101, 1000000) ! format-integer(., 'w', 'de') ==> "null" "eins" "einundzwanzig" "einhunderteins" "eine million"
        (1, 7, 19, 20, 103, 2000000) ! format-integer(., 'w;o(-er)', 'de-AT') ==> "erster" "siebter" "neunzehnter" "zwanzigster" "einhundertdritter" "zweimillionster"
        ('de', 'fr', 'xx') ! format-date(xs:date('2024-03-05'), '[Fn] [D1o] [Mn]', ., (), ()) ==> "dienstag 5. märz" "mardi 5 mars" "[Language: en]tuesday 5th march"
        ('[D] [Mn]', '[Mn]') ! format-date(xs:date('2024-03-05'), ., 'ru', (), ()) ==> "5 марта" "март"
        """);
  }

  @TestFactory
  Stream<DynamicTest> places() {
    return Rows.of(
        """
        ('Europe/Berlin', 'America/New_York', 'us', 'No/Where') ! format-dateTime(xs:dateTime('2024-07-05T12:00:00Z'), '[H] [ZN]', (), (), .) ==> "14 CEST" "8 EDT" "12 GMT" "12 Z"
        format-dateTime(xs:dateTime('2024-01-05T23:00:00-05:00'), '[D] [H]:[m] [Z]', (), (), 'Asia/Kolkata') ==> "6 9:30 +05:30"
        format-dateTime(xs:dateTime('2024-07-05T12:00:00'), '[H][ZN]', (), (), 'Asia/Tokyo') ==> "12"
        format-date(xs:date('2024-07-05Z'), '[D] [ZN]', (), (), 'America/New_York') ==> "4 EDT"
        """);
  }

  @TestFactory
  Stream<DynamicTest> namesAreSaxons() {
    return Rows.of(
        """
        format-date(xs:date('2024-09-04'), '[F] [FNn,*-4] [FNn,*-2] [MNn,*-4] [E] [C]') ==> "Wednesday Weds W Sept AD Gregorian"
        format-time(xs:time('15:04:00+01:00'), '[P] [PN,*-2] [P,*-1] [z,2-2]') ==> "p.m. PM p GMT+01"
        ('2006-01-30', '2024-03-01') ! format-date(xs:date(.), '[w]') ==> "5" "5"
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
