/**
 * What {@link understudy.bridge.compiler.LibraryPlugin} puts in the place of Java's collections.
 * These classes work only in JavaScript.
 */
package understudy.bridge.compiler.library;
