package pcarp.strategy.shiftsearch;

import pcarp.strategy.shiftsearch.anneal.Incumbent;
import pcarp.strategy.shiftsearch.problem.Problem;

/**
 * A {@link Part} of an instance, ready for the search.
 *
 * @param share the size of its work, where the largest part's is 1
 */
record Subproblem(Problem problem, Incumbent incumbent, double share) {}
