/**
 * The data model that every language shares: items, sequences, names, the node facade, the receiver
 * of events, and the one error class.
 */
package understudy.xdm;
