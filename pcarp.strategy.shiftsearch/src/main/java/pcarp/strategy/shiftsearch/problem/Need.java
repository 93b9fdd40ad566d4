package pcarp.strategy.shiftsearch.problem;

import java.util.BitSet;
import java.util.List;
import pcarp.api.Requirement;

/**
 * What one requirement asks of a task's visits, or several at once. Immutable.
 *
 * @param vehicles those that measure all of the requirements. Not to be changed
 */
public record Need(List<Requirement> requirements, Frequency due, BitSet vehicles) {}
