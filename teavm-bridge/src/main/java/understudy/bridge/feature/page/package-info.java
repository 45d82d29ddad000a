/** Shows the result of an XML page's stylesheet, in place of the page or in a frame. */
package understudy.bridge.feature.page;
