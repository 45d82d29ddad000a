package understudy.xquery.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.expr.Expr;
import understudy.expr.LocalVariable;
import understudy.expr.Shape;
import understudy.expr.control.Let;
import understudy.expr.function.DynamicCall;
import understudy.expr.path.SimpleMap;
import understudy.xdm.Location;
import understudy.xdm.QName;
import understudy.xquery.update.CopyModify;
import understudy.xquery.update.Delete;
import understudy.xquery.update.Insert;
import understudy.xquery.update.InvokeUpdating;
import understudy.xquery.update.Rename;
import understudy.xquery.update.Replace;
import understudy.xquery.update.Update;
import understudy.xquery.update.Updating;

/** The expressions of XQuery Update Facility 3.0 (§5). */
final class UpdateSyntax {
  private final QueryParser parser;
  private final QueryLexer in;
  private final int start;

  UpdateSyntax(QueryParser parser) {
    this.parser = parser;
    this.in = parser.lexer;
    this.start = in.skipSpace();
  }

  /** Null if none comes next. */
  @Nullable Expr update() {
    if (in.acceptBefore("copy", "$")) {
      return copyModify();
    }
    Updating update = updating();
    return update == null ? null : parser.noteUpdate(update);
  }

  private @Nullable Updating updating() {
    if (in.acceptWords("insert", "node") || in.acceptWords("insert", "nodes")) {
      return new Insert(
          parser.single(),
          position(),
          parser.single(),
          parser.prolog.construction(),
          in.locate(start));
    }
    if (in.acceptWords("delete", "node") || in.acceptWords("delete", "nodes")) {
      return new Delete(parser.single(), in.locate(start));
    }
    boolean isOfValue = in.acceptWords("replace", "value", "of", "node");
    if (isOfValue || in.acceptWords("replace", "node")) {
      return new Replace(
          parser.single(),
          isOfValue,
          after("with"),
          parser.prolog.construction(),
          in.locate(start));
    }
    if (in.acceptWords("rename", "node")) {
      return new Rename(parser.single(), after("as"), parser.context(), in.locate(start));
    }
    return in.acceptWords("invoke", "updating") ? invocation() : null;
  }

  private Expr after(String keyword) {
    in.expectWord(keyword);
    return parser.single();
  }

  private Update.Kind position() {
    if (in.acceptWord("as")) {
      boolean isFirst = in.choice("first", "last") == 0;
      in.expectWord("into");
      return isFirst ? Update.Kind.INSERT_INTO_AS_FIRST : Update.Kind.INSERT_INTO_AS_LAST;
    }
    return List.of(Update.Kind.INSERT_INTO, Update.Kind.INSERT_BEFORE, Update.Kind.INSERT_AFTER)
        .get(in.choice("into", "before", "after"));
  }

  private Updating invocation() {
    if (parser.single() instanceof DynamicCall call) {
      return new InvokeUpdating(call.target(), call.arguments(), in.locate(start));
    }
    throw in.error("XPST0003", "a function and its arguments must follow 'invoke updating'", start);
  }

  private Expr copyModify() {
    List<CopyModify.Copy> copies = new ArrayList<>();
    do {
      QName name = parser.variableName();
      in.expect(":=");
      Expr source = parser.single();
      copies.add(new CopyModify.Copy(parser.variables().declare(name, Shape.NODE), source));
    } while (in.accept(","));
    Expr change = parser.allowUpdates(after("modify"), true);
    return new CopyModify(
        copies, change, after("return"), parser.prolog.construction(), in.locate(start));
  }

  /** {@code source transform with { change }} if that follows; otherwise just the source. */
  Expr transformWith(Expr source) {
    if (!in.acceptWords("transform", "with")) {
      return source;
    }
    int slot = parser.variables().slots().allocate();
    Expr copy = new LocalVariable(slot, Shape.NODE);
    Expr change = new SimpleMap(copy, parser.allowUpdates(parser.braced(), true));
    Location location = in.locate(start);
    Expr each =
        new CopyModify(
            List.of(new CopyModify.Copy(slot, copy)),
            change,
            copy,
            parser.prolog.construction(),
            location);
    return new Let(slot, source, each);
  }
}
