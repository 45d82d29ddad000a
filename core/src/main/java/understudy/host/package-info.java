/**
 * What the engine asks of its platform: text, numbers, URLs, decoding, collation, regular
 * expressions and the clock. The bridge has the JavaScript side, and the tests have the JVM's.
 */
package understudy.host;
