/** {@code select}: XPath 3.1 on the live DOM and on JavaScript's data. */
package understudy.bridge.feature.select;
