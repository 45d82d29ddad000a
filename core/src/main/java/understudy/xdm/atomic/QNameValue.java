package understudy.xdm.atomic;

import understudy.xdm.Atomic;
import understudy.xdm.AtomicType;
import understudy.xdm.QName;

/** An xs:QName. */
public final class QNameValue extends Atomic {
  private final QName name;

  public QNameValue(QName name) {
    this.name = name;
  }

  public QName name() {
    return name;
  }

  @Override
  public AtomicType type() {
    return AtomicType.QNAME;
  }

  @Override
  public String stringValue() {
    return name.lexical();
  }
}
