/** The API of the npm package {@code xpath}. */
package understudy.bridge.compat.xpath;
