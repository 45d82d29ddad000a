/** What the APIs share to convert JavaScript's values. */
package understudy.bridge.values;
