package understudy.serialize.w3c;

import java.util.HashSet;
import java.util.Set;
import understudy.xdm.Whitespace;

/** The elements and attributes that the HTML methods treat specially. Names are in lower case. */
final class HtmlNames {
  private static final String ALWAYS_VOID = "area base br col embed hr img input link meta param ";

  static final Set<String> EMPTY_IN_4 = setOf(ALWAYS_VOID + "basefont frame isindex");
  static final Set<String> VOID_IN_5 = setOf(ALWAYS_VOID + "command keygen source track wbr");
  static final Set<String> RAW_TEXT = setOf("script style");
  static final Set<String> FORMATTED = setOf("pre script style textarea title xmp");

  static final Set<String> INLINE =
      setOf(
          "a abbr acronym applet area audio b basefont bdi bdo big br button canvas cite code data"
              + " datalist del dfn em embed font i iframe img input ins kbd label map mark math meter"
              + " object output picture progress q ruby s samp select small span strike strong sub sup"
              + " svg template textarea time tt u var video wbr");

  static final Set<String> BOOLEAN_ATTRIBUTES =
      setOf(
          "async autofocus autoplay checked compact controls declare default defer disabled"
              + " formnovalidate hidden ismap itemscope loop multiple muted nohref noresize noshade"
              + " novalidate nowrap open readonly required reversed scoped seamless selected");

  /** Each as {@code element@attribute} (Serialization 3.1, appendix D). */
  static final Set<String> URI_ATTRIBUTES =
      setOf(
          "form@action object@archive body@background q@cite blockquote@cite del@cite ins@cite"
              + " object@classid object@codebase applet@codebase object@data button@datasrc div@datasrc"
              + " input@datasrc object@datasrc select@datasrc span@datasrc table@datasrc textarea@datasrc"
              + " script@for button@formaction input@formaction a@href area@href link@href base@href"
              + " command@icon img@longdesc frame@longdesc iframe@longdesc html@manifest a@name"
              + " video@poster head@profile script@src input@src frame@src iframe@src img@src audio@src"
              + " embed@src source@src track@src video@src img@usemap input@usemap object@usemap");

  private HtmlNames() {}

  private static Set<String> setOf(String names) {
    return new HashSet<>(Whitespace.tokens(names));
  }
}
