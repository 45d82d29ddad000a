/** One class for each bundle. TeaVM keeps only what that class reaches. */
package understudy.bridge.entry;
