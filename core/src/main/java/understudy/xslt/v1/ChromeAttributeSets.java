package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.List;
import understudy.xslt.compile.AttributeSet;
import understudy.xslt.compile.BlockBuilder;
import understudy.xslt.compile.StyleElement;

/** Compiles an attribute set where it is used, since in Chrome it sees the variables there. */
final class ChromeAttributeSets {
  private final List<AttributeSet> open = new ArrayList<>();

  /** Whether the set is being compiled, so that a use of it within has to be a call. */
  boolean isOpen(AttributeSet set) {
    return open.contains(set);
  }

  /** At each import precedence, the sets that a set uses come before all of its own attributes. */
  void add(AttributeSet set, BlockBuilder block) {
    open.add(set);
    List<StyleElement> declarations = set.declarations();
    for (int i = 0, added = 0; i < declarations.size(); i++) {
      StyleElement declaration = declarations.get(i);
      AttributeSet.use(declaration, block);
      boolean endsLevel =
          i + 1 == declarations.size()
              || declarations.get(i + 1).precedence() != declaration.precedence();
      for (; endsLevel && added <= i; added++) {
        for (StyleElement attribute : declarations.get(added).children("attribute")) {
          block.addChild(declaration, attribute);
        }
      }
    }
    open.remove(open.size() - 1);
  }
}
