/** {@code XSLTProcessor}. */
package understudy.bridge.feature.processor;
