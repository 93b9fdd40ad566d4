/** Good plans, and the children that two of them have. */
package pcarp.strategy.search.crossover;
