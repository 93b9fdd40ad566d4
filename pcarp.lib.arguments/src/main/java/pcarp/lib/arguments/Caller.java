package pcarp.lib.arguments;

import java.nio.file.Path;
import pcarp.api.Options;

/** Whoever has given some options: a command of the shell, or a request to the workbench. */
public interface Caller {
  /** Where relative paths start. */
  Path folder();

  /** A service as it is now. */
  <T> T service(Class<T> type);

  /** What a solve takes where no option says otherwise. */
  Options defaults(boolean asPublished);

  void notice(String text);
}
