/** The atomic values that XPath 1.0 lacks, with their casts, arithmetic and comparison. */
package understudy.xdm.atomic;
