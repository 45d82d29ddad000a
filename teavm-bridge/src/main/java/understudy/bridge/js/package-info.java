/** JavaScript's values and errors, as Java sees them. */
package understudy.bridge.js;
