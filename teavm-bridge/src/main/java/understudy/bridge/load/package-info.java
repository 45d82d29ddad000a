/** Fetches files in a browser, or through a caller's function. */
package understudy.bridge.load;
