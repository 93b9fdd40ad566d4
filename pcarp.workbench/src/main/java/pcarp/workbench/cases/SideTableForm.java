package pcarp.workbench.cases;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.io.SideTableReader;
import pcarp.api.io.SideTableReader.Kind;
import pcarp.api.io.Statement.Table;
import pcarp.api.railway.CalendarEntry;
import pcarp.api.railway.CalendarEntry.Source;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;
import pcarp.workbench.store.CaseState;

/**
 * A table beside the track, to be edited. Saving it replaces what the railway had from such a
 * table. So where the case has none, as when it began with a saved plan, the rows come from the
 * railway.
 */
public final class SideTableForm {
  private SideTableForm() {}

  public static Table of(Case owner, Kind kind, Consumer<String> notices) throws IOException {
    CaseState state = owner.folder().manifest().state();
    CaseOptions options = owner.options(state, notices);
    SideTableReader reader = options.service(SideTableReader.class);
    Table cells = reader.cells(kind, options.track(), options.shape().options());
    if (!cells.header().isEmpty()) {
      return cells;
    }
    Instance instance;
    try {
      instance = owner.plans().track(state, notices).instance();
    } catch (PcarpException unreadable) {
      return cells; // this table may be just what the track still lacks
    }
    return switch (kind) {
      case FLEET -> reader.fleet(instance);
      case RULES -> cells;
      case POSSESSIONS ->
          calendar(cells, instance, Source.POSSESSIONS, "section", "first day", "last day");
      case HOLIDAYS -> calendar(cells, instance, Source.HOLIDAYS, "first day", "last day");
    };
  }

  private static Table calendar(Table empty, Instance instance, Source source, String... header) {
    List<List<Object>> rows = new ArrayList<>();
    List<CalendarEntry> entries = Railway.of(instance).calendar().entries();
    for (CalendarEntry entry : entries.stream().filter(each -> each.source() == source).toList()) {
      for (Days.Span span : entry.days().spans()) {
        if (source == Source.HOLIDAYS) {
          rows.add(List.of(span.first(), span.last()));
        } else {
          (entry.section().isEmpty() ? entry.targets() : List.of(entry.section()))
              .forEach(section -> rows.add(List.of(section, span.first(), span.last())));
        }
      }
    }
    return rows.isEmpty() ? empty : new Table(empty.name(), List.of(header), rows);
  }
}
