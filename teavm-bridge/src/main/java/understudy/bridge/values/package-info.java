/**
 * The one conversion between JavaScript's values and XPath's. Each API says in a subclass of {@link
 * understudy.bridge.values.FromJs} and {@link understudy.bridge.values.ToJs} where its rules
 * differ.
 */
package understudy.bridge.values;
