/** The API of the npm package {@code fontoxpath}. */
package understudy.bridge.compat.fontoxpath;
