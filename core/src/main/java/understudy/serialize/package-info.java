/** What the serializers share: output properties, and the walk over a tree. */
package understudy.serialize;
