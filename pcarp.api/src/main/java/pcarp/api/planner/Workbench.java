package pcarp.api.planner;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;

/** Serves a folder of cases to browsers and scripts, on the loopback address. */
@ProviderType
public interface Workbench {
  /**
   * What to serve, and to whom.
   *
   * @param port 0 for any that is free
   * @param origins those of proxies in front, such as {@code https://plan.example.org}
   * @param key empty for a random one
   */
  record Settings(Path folder, int port, List<URI> origins, Optional<String> key) {}

  /** One that is listening, until it is closed or its bundle stops. */
  @ProviderType
  interface Server extends AutoCloseable {
    /** What to open in a browser. It holds the key. */
    URI address();

    boolean isOpen();

    void awaitClose();

    /** Ends the running jobs, saves their best plans, and gives up the port and the folder. */
    @Override
    void close();
  }

  /**
   * Starts to listen. A process has one server at a time.
   *
   * @param notices takes what went wrong where no request was there to be told, on any thread
   * @throws pcarp.api.PcarpException if the port or the folder cannot be had
   */
  Server serve(Settings settings, Consumer<String> notices);
}
