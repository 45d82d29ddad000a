/** Variables of XPath, XQuery and XSLT 3.0 that are evaluated when they are first read. */
package understudy.expr.lazy;
