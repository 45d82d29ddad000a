/** Sequence types and coercion, and the items that are functions, maps and arrays. */
package understudy.xdm.types;
