package understudy.functions.text;

import java.util.List;
import java.util.Map;
import understudy.expr.Args;
import understudy.expr.Environment;
import understudy.expr.Library;
import understudy.expr.Memo;
import understudy.xdm.CollectionMember;
import understudy.xdm.ItemBuffer;
import understudy.xdm.Sequence;
import understudy.xdm.atomic.TypedString;

/** {@code fn:collection} and {@code fn:uri-collection} (F&amp;O 3.1 §14.6). */
final class CollectionFunctions {
  private static final Memo<Map<String, List<CollectionMember>>> MEMBERS = Memo.table();
  private static final Memo<Map<String, Sequence>> VALUES = Memo.table();

  private CollectionFunctions() {}

  static void register(Library lib) {
    lib.add("fn:collection([$arg as xs:string?]) as item()*", CollectionFunctions::items);
    lib.add("fn:uri-collection([$arg as xs:string?]) as xs:anyURI*", CollectionFunctions::uris);
  }

  /** The query stays as it is written, since Saxon's patterns hold characters that no URI may. */
  private static String address(Args args) {
    if (args.count() == 0 || args.item(0) == null) {
      return "";
    }
    String written = args.string(0);
    int query = (written + "?").indexOf('?');
    String path = written.substring(0, query);
    return ResourceFunctions.absolute(
            path.isEmpty() && query < written.length() ? "." : path, args, "FODC0004")
        + written.substring(query);
  }

  private static List<CollectionMember> members(String uri, Environment environment) {
    return environment.memo(MEMBERS).computeIfAbsent(uri, environment.resources()::collection);
  }

  private static Sequence items(Args args) {
    Environment environment = args.environment();
    return environment
        .memo(VALUES)
        .computeIfAbsent(
            address(args),
            uri -> {
              List<CollectionMember> members = members(uri, environment);
              members.forEach(CollectionMember::prefetch);
              ItemBuffer items = new ItemBuffer();
              members.forEach(member -> items.addAll(member.value(environment::document)));
              return items;
            });
  }

  private static Sequence uris(Args args) {
    ItemBuffer uris = new ItemBuffer();
    for (CollectionMember member : members(address(args), args.environment())) {
      if (!member.uri().isEmpty()) {
        uris.add(TypedString.anyUri(member.uri()));
      }
    }
    return uris;
  }
}
