/** The functions that XSLT 3.0 adds to XPath's. */
package understudy.xslt.v3.function;
