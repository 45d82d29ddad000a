package understudy.xdm;

/** A value of any numeric type. XPath 1.0 sees each as its double. */
public abstract class Numeric extends Atomic {
  public abstract double doubleValue();

  @Override
  public boolean isTrue() {
    double value = doubleValue();
    return value > 0 || value < 0;
  }
}
