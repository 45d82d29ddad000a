package understudy.api;

import understudy.xdm.Node;

/** Decides which processor runs a stylesheet. */
public interface XsltChoice {
  XsltImplementation forModule(Node principalModule);
}
