/** Guided local search, for plans that are too large to anneal in the time. */
package pcarp.strategy.search.guided;
