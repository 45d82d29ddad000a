package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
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

  void add(AttributeSet set, BlockBuilder block) {
    List<StyleElement> attributes = attributesOf(set);
    open.add(set);
    for (StyleElement attribute : attributes) {
      block.addChild(Objects.requireNonNull(attribute.parent()), attribute);
    }
    open.remove(open.size() - 1);
  }

  /** By falling import precedence: a set's own attributes, then those of the sets that it uses. */
  private List<StyleElement> attributesOf(AttributeSet set) {
    List<StyleElement> attributes = new ArrayList<>();
    open.add(set);
    List<StyleElement> declarations = set.declarations();
    for (int end = declarations.size(), start = end - 1; start >= 0; start--) {
      if (start > 0
          && declarations.get(start - 1).precedence() == declarations.get(start).precedence()) {
        continue;
      }
      List<StyleElement> level = new ArrayList<>();
      for (int i = start; i < end; i++) {
        level.addAll(declarations.get(i).children("attribute"));
      }
      for (int i = start; i < end; i++) {
        for (AttributeSet used : AttributeSet.usedBy(declarations.get(i))) {
          if (!isOpen(used)) {
            addNew(level, attributesOf(used));
          }
        }
      }
      if (end == declarations.size()) {
        attributes = level;
      } else {
        addNew(attributes, level);
      }
      end = start;
    }
    open.remove(open.size() - 1);
    return attributes;
  }

  private static void addNew(List<StyleElement> attributes, List<StyleElement> others) {
    for (StyleElement other : others) {
      boolean isNew = true;
      for (StyleElement attribute : attributes) {
        isNew &= !writtenName(attribute).equals(writtenName(other));
      }
      if (isNew) {
        attributes.add(other);
      }
    }
  }

  private static String writtenName(StyleElement attribute) {
    return attribute.attribute("name") + " " + attribute.attribute("namespace");
  }
}
