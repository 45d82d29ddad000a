package understudy.xslt.v1;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import understudy.host.StringMap;
import understudy.xdm.Skimmer;
import understudy.xdm.Uris;
import understudy.xdm.Whitespace;
import understudy.xdm.XdmError;
import understudy.xpath.v1.XPath1Check;
import understudy.xslt.compile.StyleElement;

/**
 * Tells at a glance that the body of a template has no static error, so that compiling it can wait
 * until it runs. A body with anything unusual is compiled at once, which finds the error if there
 * is one.
 */
final class SoundTemplates implements Skimmer {
  /**
   * The usual form of an instruction.
   *
   * @param parents the only instructions that it may stand in; empty for any
   */
  private record Form(String name, @Nullable String requiredAttribute, String parents) {}

  private static final Form LITERAL = new Form("#literal", null, "");
  private static final StringMap<Form> FORMS = StringMap.create();

  static {
    add("apply-imports apply-templates choose comment copy message number text", null, "");
    add("copy-of for-each value-of", "select", "");
    add("attribute call-template element param variable", "name", "");
    add("if", "test", "");
    add("when", "test", "choose");
    add("otherwise", null, "choose");
    add("sort", null, "apply-templates for-each");
    add("with-param", "name", "apply-templates call-template");
  }

  private final StyleElement template;

  /** The open elements, by depth. */
  private final List<Form> open = new ArrayList<>();

  private Form form = LITERAL;
  private int depth;
  private boolean hasChildren;
  private @Nullable String missingAttribute;

  private SoundTemplates(StyleElement template) {
    this.template = template;
    open.add(LITERAL);
  }

  private static void add(String names, @Nullable String requiredAttribute, String parents) {
    for (String name : Whitespace.tokens(names)) {
      FORMS.put(name, new Form(name, requiredAttribute, parents));
    }
  }

  static boolean isSound(StyleElement template) {
    SoundTemplates check = new SoundTemplates(template);
    try {
      // One more element brings the checks of the last one to an end.
      return template.node().skim(check) && check.element(1, "", "", false);
    } catch (XdmError unsound) {
      return false;
    }
  }

  @Override
  public boolean element(int newDepth, String uri, String local, boolean isParent) {
    Form found = uri.equals(Uris.XSLT) ? FORMS.get(local) : LITERAL;
    boolean isFirstChild = newDepth > depth;
    if (found == null
        || missingAttribute != null
        || newDepth > template.limits().maxExpressionDepth() - 2
        || (form.name.equals("text") && isFirstChild)
        || (!found.parents.isEmpty() && !isWithin(found, open.get(newDepth - 1)))) {
      return false;
    }
    if (newDepth < open.size()) {
      open.set(newDepth, found);
    } else {
      open.add(found);
    }
    form = found;
    depth = newDepth;
    hasChildren = isParent;
    missingAttribute = found.requiredAttribute;
    return true;
  }

  private static boolean isWithin(Form child, Form parent) {
    return child.parents.startsWith(parent.name) || child.parents.endsWith(parent.name);
  }

  @Override
  public boolean attribute(String name, String value) {
    if (form != LITERAL) {
      missingAttribute = name.equals(missingAttribute) ? null : missingAttribute;
      if (name.equals("select") || name.equals("test") || name.equals("value")) {
        return !(hasChildren && form.name.equals("variable")) && XPath1Check.isExpression(value);
      }
      if (name.equals("count") || name.equals("from")) {
        template.dialect().expressions().pattern(template, value);
        return true;
      }
      if ((name.equals("name") || name.equals("mode")) && value.contains(":")) {
        template.dialect().reading().name(template, value);
      }
    }
    // A declaration can reach other templates: see ChromeNamespaces.
    return !name.startsWith("xmlns:") && XPath1Check.isValueTemplate(value);
  }
}
