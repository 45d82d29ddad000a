/** Compiles and runs XQuery 3.1 with the Update Facility. */
package understudy.xquery;
