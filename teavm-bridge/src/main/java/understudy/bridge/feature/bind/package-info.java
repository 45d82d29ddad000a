/** Bindings: pages that follow their data. */
package understudy.bridge.feature.bind;
