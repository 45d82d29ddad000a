package understudy.xslt.compile;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import understudy.xdm.QName;
import understudy.xdm.Whitespace;
import understudy.xslt.run.Routine;

/** The {@code xsl:attribute-set} declarations of one name, by rising precedence. */
public final class AttributeSet {
  private static final String USES = "use-attribute-sets";

  private final Routine routine;
  private final List<StyleElement> declarations = new ArrayList<>();

  private AttributeSet(Routine routine) {
    this.routine = routine;
  }

  public Routine routine() {
    return routine;
  }

  public List<StyleElement> declarations() {
    return declarations;
  }

  /** The set as it is now defined, for an override to refer to. */
  public AttributeSet copy() {
    return new AttributeSet(routine.copy());
  }

  /** Makes every use of this set run another declaration instead. */
  public void overrideWith(StyleElement element) {
    declarations.clear();
    declarations.add(element);
    element.compiler().define(this::define);
  }

  public static void declare(StyleElement element) {
    Map<QName, AttributeSet> sets = element.compiler().components().attributeSets;
    AttributeSet set =
        sets.computeIfAbsent(element.qName("name"), unused -> new AttributeSet(new Routine()));
    if (set.declarations.isEmpty()) {
      element.compiler().define(set::define);
    }
    set.declarations.add(element);
  }

  private void define() {
    Scope scope = Scope.fresh();
    BlockBuilder body = new BlockBuilder(scope);
    for (StyleElement element : declarations) {
      refuseCycle(element, new HashSet<>());
      use(element.in(scope), body);
      for (StyleElement attribute : element.children("attribute")) {
        body.addChild(element, attribute);
      }
    }
    routine.define(body.build(), scope.slots());
  }

  /** Adds the sets that an element names in {@code use-attribute-sets}. */
  public static void use(StyleElement element, BlockBuilder body) {
    if (element.attribute(USES) == null) {
      return;
    }
    for (AttributeSet set : usedBy(element)) {
      element.dialect().constructors().useAttributeSet(element, set, body);
    }
  }

  public static List<AttributeSet> usedBy(StyleElement element) {
    List<AttributeSet> used = new ArrayList<>();
    for (String token : Whitespace.tokens(element.attribute(USES, ""))) {
      AttributeSet set = element.dialect().constructors().attributeSet(element, token);
      if (set != null) {
        used.add(set);
      }
    }
    return used;
  }

  private void refuseCycle(StyleElement user, Set<AttributeSet> seen) {
    for (AttributeSet set : usedBy(user)) {
      if (set == this) {
        // An override can close a circle that neither package has by itself.
        boolean isWithinPackage = user.compiler() == declarations.get(0).compiler();
        throw user.error(
            isWithinPackage ? "XTSE0720" : "XTDE0640", "the attribute set uses itself");
      }
      if (seen.add(set)) {
        set.declarations.forEach(declaration -> refuseCycle(declaration, seen));
      }
    }
  }
}
