package understudy.bridge.compat.fontoxpath.xqueryx;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.xpath.v3.Name;

/** An element of XQueryX. It holds text, a name or other elements. */
final class Tag {
  final String kind;
  final List<Tag> children = new ArrayList<>();
  String text = "";
  @Nullable Name name;

  Tag(String kind, Tag... children) {
    this.kind = kind;
    this.children.addAll(List.of(children));
  }

  static Tag ofText(String kind, String text) {
    Tag tag = new Tag(kind);
    tag.text = text;
    return tag;
  }

  static Tag ofName(String kind, Name name) {
    Tag tag = ofText(kind, name.local());
    tag.name = name;
    return tag;
  }

  Tag add(Tag child) {
    children.add(child);
    return this;
  }

  Tag child(int index) {
    return children.get(index);
  }

  boolean is(String other) {
    return kind.equals(other);
  }
}
