package understudy.expr;

import java.util.ArrayList;
import java.util.List;
import understudy.xdm.Whitespace;

/**
 * A function's declaration, such as {@code fn:name([$node as node()? := .]) as xs:string}. Square
 * brackets mark an optional parameter, {@code := .} one that defaults to the context item, and a
 * last {@code ...} lets the parameter before it repeat. Types stay text here: XPath 1.0 needs none.
 */
public record Signature(
    String name, List<Parameter> parameters, boolean variadic, String resultType) {

  public record Parameter(String name, String type, boolean optional, boolean defaultsToItem) {}

  public static Signature parse(String text) {
    List<Parameter> parameters = new ArrayList<>();
    boolean variadic = false;
    int open = text.indexOf('(');
    int start = open + 1;
    int end = open;
    for (int depth = 1; depth > 0; ) {
      char c = text.charAt(++end);
      depth += c == '(' ? 1 : c == ')' ? -1 : 0;
      if (depth == 0 || (depth == 1 && c == ',')) {
        String part = Whitespace.trim(text.substring(start, end));
        start = end + 1;
        if (part.equals("...")) {
          variadic = true;
        } else if (!part.isEmpty()) {
          parameters.add(parameter(part));
        }
      }
    }
    return new Signature(text.substring(0, open), parameters, variadic, typeIn(text, end));
  }

  private static Parameter parameter(String part) {
    boolean optional = part.startsWith("[");
    String bare = optional ? part.substring(1, part.length() - 1) : part;
    boolean defaultsToItem = bare.endsWith(" := .");
    String declaration = defaultsToItem ? bare.substring(0, bare.lastIndexOf(" :=")) : bare;
    int space = declaration.indexOf(' ');
    return new Parameter(
        declaration.substring(1, space), typeIn(declaration, space), optional, defaultsToItem);
  }

  private static String typeIn(String text, int from) {
    return text.substring(text.indexOf(" as ", from) + " as ".length());
  }

  public boolean accepts(int arity) {
    return arity < parameters.size()
        ? parameters.get(arity).optional()
        : variadic || arity == parameters.size();
  }

  public Parameter parameter(int index) {
    return parameters.get(Math.min(index, parameters.size() - 1));
  }

  /** Whether a call with this many arguments gets the context item as one more. */
  public boolean addsContextItem(int arity) {
    return arity < parameters.size() && parameters.get(arity).defaultsToItem();
  }

  public Shape shape() {
    if (resultType.equals("xs:boolean")) {
      return Shape.BOOLEAN;
    }
    if (resultType.equals("xs:string")) {
      return Shape.STRING;
    }
    boolean isNumber = resultType.equals("xs:double") || resultType.equals("xs:integer");
    return isNumber ? Shape.NUMBER : Shape.ANY;
  }
}
