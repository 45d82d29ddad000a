package understudy.xdm;

/** Well-known namespace names. */
public final class Uris {
  public static final String XML = "http://www.w3.org/XML/1998/namespace";
  public static final String XMLNS = "http://www.w3.org/2000/xmlns/";
  public static final String XHTML = "http://www.w3.org/1999/xhtml";
  public static final String SVG = "http://www.w3.org/2000/svg";
  public static final String MATHML = "http://www.w3.org/1998/Math/MathML";
  public static final String XSLT = "http://www.w3.org/1999/XSL/Transform";
  public static final String XS = "http://www.w3.org/2001/XMLSchema";
  public static final String XSI = "http://www.w3.org/2001/XMLSchema-instance";
  public static final String FN = "http://www.w3.org/2005/xpath-functions";
  public static final String MATH = FN + "/math";
  public static final String MAP = FN + "/map";
  public static final String ARRAY = FN + "/array";
  public static final String ERR = "http://www.w3.org/2005/xqt-errors";
  public static final String EXSLT_COMMON = "http://exslt.org/common";

  private Uris() {}
}
