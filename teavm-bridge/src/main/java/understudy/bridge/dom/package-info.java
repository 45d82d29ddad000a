/** Reads a DOM as the engine's nodes, and makes a DOM of a result. */
package understudy.bridge.dom;
