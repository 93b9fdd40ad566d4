package pcarp.io.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.SideTableReader;
import pcarp.api.io.Statement;
import pcarp.api.mip.Variable.Kind;

/** Applies the options of tables to track that was read before. */
@Component
public final class SideTableService implements SideTableReader {
  @Override
  public InstanceBuilder read(
      InstanceBuilder draft, InstanceOptions options, Consumer<String> notices) throws IOException {
    return TableOptions.apply(Path.of("the saved plan"), draft, options, notices);
  }

  @Override
  public Statement.Table cells(Kind kind, Path track, InstanceOptions options) throws IOException {
    return TableTexts.of(kind, track, options);
  }

  @Override
  public Statement.Table fleet(Instance instance) {
    return FleetTexts.of(instance);
  }
}
