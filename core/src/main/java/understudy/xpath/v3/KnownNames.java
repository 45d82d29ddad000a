package understudy.xpath.v3;

import java.util.List;
import understudy.xdm.QName;

/** A static context that can list what it declares, so that a misspelling gets a suggestion. */
public interface KnownNames {
  List<QName> variableNames();

  /** The functions beyond the standard library. */
  List<QName> functionNames();
}
