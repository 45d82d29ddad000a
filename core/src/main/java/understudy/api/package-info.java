/** The engine's front door: what its callers need to compile and run a stylesheet. */
package understudy.api;
