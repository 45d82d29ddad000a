/** The services of {@code understudy.host}, by the JavaScript platform. */
package understudy.bridge.host;
