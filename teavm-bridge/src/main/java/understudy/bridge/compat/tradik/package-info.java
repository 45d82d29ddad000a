/** The XPath evaluator of the npm package {@code @tradik/xslt-processor}. */
package understudy.bridge.compat.tradik;
