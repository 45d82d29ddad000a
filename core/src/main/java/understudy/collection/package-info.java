/**
 * Collections of files: folders with Saxon's query parameters, and lists of {@code doc} elements.
 */
package understudy.collection;
