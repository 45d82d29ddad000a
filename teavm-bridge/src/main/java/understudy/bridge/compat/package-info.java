/** What the adapters for other libraries share: any DOM, read and changed through a facade. */
package understudy.bridge.compat;
