/** Compiled expressions that are kept between calls. */
package understudy.bridge.plan;
