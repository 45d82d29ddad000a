/** The instructions that every version of XSLT has. */
package understudy.xslt.instruction;
