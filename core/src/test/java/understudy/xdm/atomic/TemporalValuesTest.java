package understudy.xdm.atomic;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import understudy.xpath.v3.Rows;

class TemporalValuesTest {
  @TestFactory
  Stream<DynamicTest> arithmetic() {
    return Rows.of(
        """
        string(xs:date('2024-01-31') + xs:yearMonthDuration('P1M')) ==> "2024-02-29"
        string(xs:date('2024-03-01Z') - xs:date('2024-02-28+12:00')) ==> "P2DT12H"
        string(xs:time('23:30:00') + xs:dayTimeDuration('PT1H')) ==> "00:30:00"
        string(xs:yearMonthDuration('P1Y') div 5), xs:dayTimeDuration('P1D') div xs:dayTimeDuration('PT16H') ==> "P2M" 1.5
        xs:date('2024-01-01') + xs:duration('P1D') ==> XPTY0004
        """);
  }

  @TestFactory
  Stream<DynamicTest> timeZones() {
    return Rows.of(
        """
        xs:dateTime('2024-01-01T01:00:00') eq xs:dateTime('2024-01-01T00:00:00Z') ==> true()
        string(adjust-date-to-timezone(xs:date('2024-01-01Z'), xs:dayTimeDuration('-PT1H'))) ==> "2023-12-31-01:00"
        adjust-time-to-timezone(xs:time('10:00:00'), xs:dayTimeDuration('PT15H')) ==> FODT0003
        dateTime(xs:date('2024-01-01Z'), xs:time('10:00:00+01:00')) ==> FORG0008
        """);
  }

  @TestFactory
  Stream<DynamicTest> text() {
    return Rows.of(
        """
        string(xs:dateTime('2023-12-31T24:00:00.000+00:00')) ==> "2024-01-01T00:00:00Z"
        string(xs:duration('P13MT90M0.50S')) ==> "P1Y1MT1H30M0.5S"
        string(parse-ietf-date('Wed, 06 Jun 94 07:29:35 EST')) ==> "1994-06-06T07:29:35-05:00"
        xs:date('2023-02-29') ==> FORG0001
        xs:duration('P5S') ==> FORG0001
        """);
  }
}
