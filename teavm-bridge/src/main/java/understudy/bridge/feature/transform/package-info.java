/**
 * {@code transform}, {@code compile} and queries, for Node, the command and {@code XSLT2Processor}.
 */
package understudy.bridge.feature.transform;
