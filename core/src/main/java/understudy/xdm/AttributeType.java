package understudy.xdm;

/** The attribute types that the data model keeps. */
public enum AttributeType {
  PLAIN,
  ID,
  IDREFS
}
