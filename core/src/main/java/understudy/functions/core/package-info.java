/** The functions of XPath 1.0. */
package understudy.functions.core;
