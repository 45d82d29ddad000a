package understudy.host;

import java.util.ServiceLoader;

/** Conversions between doubles and decimal digits. */
public interface NumberHost {
  NumberHost HOST = ServiceLoader.load(NumberHost.class).iterator().next();

  /** Asks {@link #exponential} for the fewest digits that read back as the same double. */
  int SHORTEST = -1;

  /** Reads a numeral that the caller has checked: a sign, digits, a point, an exponent. */
  double parse(String numeral);

  /** A finite value as JavaScript's {@code toExponential} writes it: {@code -1.25e+3}. */
  String exponential(double value, int fractionDigits);
}
