/** The grammar of XPath 1.0. */
package understudy.xpath.v1;
