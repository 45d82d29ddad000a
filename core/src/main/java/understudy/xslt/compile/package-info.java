/**
 * Reads a stylesheet's modules and compiles them, by a vocabulary and a dialect that each version
 * of XSLT supplies.
 */
package understudy.xslt.compile;
