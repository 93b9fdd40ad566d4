/** Fix-and-optimize over segments of routes, at one edge a day. */
package pcarp.strategy.enhanced.segments;
