/**
 * The front door of the engine. An {@link understudy.api.Engine} starts a {@link
 * understudy.api.Job} for each call, which loads, compiles and runs. Expressions that are given as
 * text with every call go through a {@link understudy.api.PlanCache}.
 */
package understudy.api;
