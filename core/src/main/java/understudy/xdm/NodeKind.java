package understudy.xdm;

/** The seven kinds of node. */
public enum NodeKind {
  DOCUMENT,
  ELEMENT,
  ATTRIBUTE,
  TEXT,
  COMMENT,
  PROCESSING_INSTRUCTION,
  NAMESPACE
}
