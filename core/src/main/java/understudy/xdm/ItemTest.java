package understudy.xdm;

/** A test that a long sequence remembers having passed, such as a declared type. */
public interface ItemTest {
  boolean matches(Item item);

  /** Whether all that passes this test is sure to pass the other. */
  boolean implies(ItemTest other);
}
