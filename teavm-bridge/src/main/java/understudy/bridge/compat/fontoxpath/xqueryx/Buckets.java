package understudy.bridge.compat.fontoxpath.xqueryx;

import org.jspecify.annotations.Nullable;

/** Finds a bucket that holds every node for which a selector can be true. Null holds all nodes. */
final class Buckets {
  private static final String NAMED = "type-1-or-type-2";
  private static final String EMPTY = "empty";

  private Buckets() {}

  static @Nullable String of(Tag tag) {
    return switch (tag.kind) {
      case "pathExpr", "firstOperand", "secondOperand" -> of(tag.child(0));
      case "andOp" -> both(of(tag.child(0)), of(tag.child(1)));
      case "orOp" -> either(of(tag.child(0)), of(tag.child(1)));
      case "stepExpr" ->
          switch (tag.child(0).text) {
            case "attribute" -> "type-1";
            case "self" -> ofSelf(tag);
            default -> null;
          };
      default -> null;
    };
  }

  private static @Nullable String ofSelf(Tag step) {
    String bucket = ofTest(step.child(1));
    if (step.children.size() == 3 && step.child(2).is("predicates")) {
      for (Tag predicate : step.child(2).children) {
        bucket = both(bucket, of(predicate));
      }
    }
    return bucket;
  }

  private static @Nullable String ofTest(Tag test) {
    String name = localNameIn(test);
    if (name != null) {
      return "name-" + name;
    }
    return switch (test.kind) {
      case "Wildcard" -> NAMED;
      case "elementTest" -> "type-1";
      case "attributeTest" -> "type-2";
      case "textTest" -> "type-3";
      case "piTest" -> "type-7";
      case "commentTest" -> "type-8";
      case "documentTest" -> "type-9";
      default -> null;
    };
  }

  /** The local name that a node test asks for, if any. */
  static @Nullable String localNameIn(Tag test) {
    if (test.children.isEmpty()) {
      return test.is("nameTest") || test.is("QName") ? test.text : null;
    }
    return switch (test.kind) {
      case "Wildcard" -> test.child(0).is("star") ? test.child(1).text : null;
      case "elementTest", "attributeTest" -> localNameIn(test.child(0).child(0));
      default -> null;
    };
  }

  private static @Nullable String both(@Nullable String a, @Nullable String b) {
    if (a == null || b == null || a.equals(b)) {
      return a == null ? b : a;
    }
    if (!hasNames(a) || !hasNames(b) || breadth(a) == breadth(b)) {
      return EMPTY;
    }
    return breadth(a) < breadth(b) ? a : b;
  }

  private static @Nullable String either(@Nullable String a, @Nullable String b) {
    if (a == null || b == null) {
      return null;
    }
    return a.equals(b) ? a : hasNames(a) && hasNames(b) ? NAMED : null;
  }

  /** Whether a bucket is one for elements or attributes. */
  private static boolean hasNames(String bucket) {
    return bucket.startsWith("name-") || bucket.startsWith("type-1") || bucket.equals("type-2");
  }

  private static int breadth(String bucket) {
    return bucket.startsWith("name-") ? 0 : bucket.equals(NAMED) ? 2 : 1;
  }
}
