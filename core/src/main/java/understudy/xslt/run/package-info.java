/**
 * A transformation as it runs: template rules, variables, keys, and the work that waits on the
 * heap.
 */
package understudy.xslt.run;
