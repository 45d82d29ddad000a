package understudy.host;

import java.util.ServiceLoader;

/** The time and the local time zone. */
public interface ClockHost {
  ClockHost HOST = ServiceLoader.load(ClockHost.class).iterator().next();

  /** Milliseconds since 1970-01-01T00:00:00Z. */
  double now();

  /** Minutes east of UTC at that instant. */
  int timezoneAt(double epochMillis);
}
