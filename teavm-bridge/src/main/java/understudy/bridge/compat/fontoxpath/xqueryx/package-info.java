/**
 * XPath as a syntax tree in the XML form XQueryX, and what fontoxpath's API tells from such a tree.
 * The engine's own parser keeps no tree: it compiles as it reads.
 */
package understudy.bridge.compat.fontoxpath.xqueryx;
