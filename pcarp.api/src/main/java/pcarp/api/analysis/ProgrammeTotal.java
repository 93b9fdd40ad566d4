package pcarp.api.analysis;

import java.util.List;
import java.util.OptionalInt;

/**
 * How all the requirements of one programme stand together.
 *
 * @param late how many of them are overdue already, or will be late
 * @param leastSpareDays empty where none has a period
 */
public record ProgrammeTotal(
    String programme,
    int requirements,
    long passes,
    long late,
    long lateDays,
    long missingPasses,
    long targetDays,
    OptionalInt leastSpareDays) {
  static ProgrammeTotal of(String programme, List<Standing> standings) {
    return new ProgrammeTotal(
        programme,
        standings.size(),
        standings.stream().mapToLong(each -> each.passDays().size()).sum(),
        standings.stream().filter(Standing::isLate).count(),
        standings.stream().mapToLong(Standing::lateDays).sum(),
        standings.stream().mapToLong(Standing::missingPasses).sum(),
        standings.stream().mapToLong(Standing::targetDays).sum(),
        standings.stream().flatMapToInt(each -> each.spareDays().stream()).min());
  }
}
