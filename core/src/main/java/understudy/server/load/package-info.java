/** The files that a transform on a server may have, and how they are fetched for one visitor. */
package understudy.server.load;
