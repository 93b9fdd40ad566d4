package pcarp.api.io;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.PcarpException;

/** Reads the tables that go beside the track. */
@ProviderType
public interface SideTableReader {
  /**
   * Gives a draft the stations, rules, fleet, possessions and holidays that the options name.
   *
   * @throws PcarpException naming the file, line and value, if a row is wrong
   */
  InstanceBuilder read(InstanceBuilder draft, InstanceOptions options, Consumer<String> notices)
      throws IOException;

  /** The tables that a form may edit, each of which has an option of its name. */
  enum Kind {
    FLEET,
    RULES,
    POSSESSIONS,
    HOLIDAYS
  }

  /**
   * The texts in the file that the options name, or else on a sheet of the track's workbook; no
   * rows if there is none. Known columns have their own names, and each cell its unit or the year
   * first, so that a CSV of it means the same.
   */
  Statement.Table cells(Kind kind, Path track, InstanceOptions options) throws IOException;

  /** An instance's vehicles, in the same form. */
  Statement.Table fleet(Instance instance);
}
