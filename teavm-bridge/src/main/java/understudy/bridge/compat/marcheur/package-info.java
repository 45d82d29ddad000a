/** The match patterns of the adapter for the npm package {@code marcheur}. */
package understudy.bridge.compat.marcheur;
