package pcarp.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * How one sub-MIP ended.
 *
 * @param root the root node of the schedule, where it has one
 * @param stage the stage's number, from 1
 * @param result whether it was solved
 * @param objective the cost of its solution, in which later stages may be fractional
 * @param seconds the time inside the solver
 */
public record StageResult(
    Optional<String> root, int stage, Status result, OptionalDouble objective, double seconds) {}
