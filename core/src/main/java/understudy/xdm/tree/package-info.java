/**
 * The engine's own tree, with its nodes as rows in document order, and the receivers that build it.
 */
package understudy.xdm.tree;
