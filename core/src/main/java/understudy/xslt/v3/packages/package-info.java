/** XSLT 3.0's packages: versions, visibility and overrides. */
package understudy.xslt.v3.packages;
