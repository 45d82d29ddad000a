package understudy.xdm;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import org.junit.jupiter.api.Test;

class CivilDateTest {
  @Test
  void countsDaysAsTheJdkDoes() {
    for (int day = -900_000; day < 200_000; day++) {
      LocalDate expected = LocalDate.ofEpochDay(day);
      CivilDate date = CivilDate.ofEpochDay(day);
      assertEquals(
          new CivilDate(expected.getYear(), expected.getMonthValue(), expected.getDayOfMonth()),
          date);
      assertEquals(day, date.epochDay());
      assertEquals(expected.lengthOfMonth(), CivilDate.lengthOfMonth(date.year(), date.month()));
    }
  }
}
