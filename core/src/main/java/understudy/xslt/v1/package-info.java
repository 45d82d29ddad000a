/** XSLT 1.0 with Chrome's habits. */
package understudy.xslt.v1;
