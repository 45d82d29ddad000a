/** The grammar of XPath 3.1, which XQuery's extends, and its standard context. */
package understudy.xpath.v3;
