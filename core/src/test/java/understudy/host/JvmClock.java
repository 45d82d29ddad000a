package understudy.host;

import java.util.TimeZone;

public final class JvmClock implements ClockHost {
  @Override
  public double now() {
    return (double) System.currentTimeMillis();
  }

  @Override
  public int timezoneAt(double epochMillis) {
    return TimeZone.getDefault().getOffset((long) epochMillis) / 60_000;
  }
}
