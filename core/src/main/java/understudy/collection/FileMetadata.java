package understudy.collection;

import java.util.function.Function;
import understudy.xdm.CollectionMember;
import understudy.xdm.Node;
import understudy.xdm.Sequence;
import understudy.xdm.StringValue;
import understudy.xdm.atomic.DateTimeValue;
import understudy.xdm.atomic.Integers;
import understudy.xdm.types.FunctionItem;
import understudy.xdm.types.FunctionType;
import understudy.xdm.types.MapItem;
import understudy.xdm.types.SequenceType;

/** With {@code metadata=yes}, a member is a map about its file, whose {@code fetch} loads it. */
record FileMetadata(FileMember file, Folders.Entry entry) implements CollectionMember {
  @Override
  public String uri() {
    return file.uri();
  }

  @Override
  public Sequence value(Function<String, Node> documents) {
    return MapItem.EMPTY
        .put("name", StringValue.of(uri()))
        .put("content-type", StringValue.of(file.contentType()))
        .put("length", Integers.truncate(entry.size()))
        .put("last-modified", DateTimeValue.ofEpochMillis(Math.floor(entry.modified()), 0))
        .put(
            "fetch",
            FunctionItem.of(new FunctionType(SequenceType.ANY), none -> file.value(documents)));
  }
}
