package pcarp.workbench.http;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/**
 * Felix's HTTP whiteboard, with one servlet on it. Its bundle is installed for just this long. So
 * it costs the prompt no time, and nothing can start it with its defaults, which face the network.
 */
public final class HttpWhiteboard implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";

  private final Map<String, String> settings;
  private final Bundle bundle;
  private final ServiceRegistration<Servlet> registration;
  private final URI origin;

  public HttpWhiteboard(BundleContext context, Servlet servlet, int port) {
    requireFree(port);
    settings =
        Map.of(
            "org.apache.felix.http.host", LOOPBACK,
            "org.osgi.service.http.port", String.valueOf(port),
            "org.apache.felix.https.enable", "false",
            "org.apache.felix.http.jetty.sendServerHeader", "false",
            "org.apache.felix.http.jetty.threadpool.max", "64",
            // A file's name may hold a per cent sign. No path ever reaches the file system as it
            // is.
            "org.eclipse.jetty.UriComplianceMode", "LEGACY");
    try (InputStream jar = HttpWhiteboard.class.getResourceAsStream("/whiteboard.jar")) {
      bundle = context.installBundle("pcarp.workbench:whiteboard", jar);
    } catch (IOException | BundleException e) {
      throw PcarpException.fault("The web server", e);
    }
    registration =
        context.registerService(
            Servlet.class,
            servlet,
            FrameworkUtil.asDictionary(Map.of("osgi.http.whiteboard.servlet.pattern", "/*")));
    try {
      // Without a configuration service, the whiteboard reads the system's properties.
      settings.forEach(System::setProperty);
      bundle.start();
      origin = endpoint().orElseThrow(() -> cannotListen(port, "it has just been taken"));
    } catch (BundleException | RuntimeException e) {
      close();
      throw PcarpException.fault("The web server", e);
    }
  }

  /** The whiteboard would only log why it does not listen. */
  @SuppressWarnings("AddressSelection") // it is an address, and no name
  private static void requireFree(int port) {
    try (ServerSocket socket = new ServerSocket()) {
      socket.bind(new InetSocketAddress(LOOPBACK, port));
    } catch (IOException e) {
      throw cannotListen(port, Words.cause(e));
    } catch (IllegalArgumentException e) {
      throw cannotListen(port, "ports go from 0 to 65535");
    }
  }

  private static PcarpException cannotListen(int port, String cause) {
    return PcarpException.badInput(
        "Cannot listen on port %d: %s. Try another --port, or --port 0 for any that is free."
            .formatted(port, cause));
  }

  private Optional<URI> endpoint() {
    return Stream.ofNullable(bundle.getRegisteredServices())
        .flatMap(Arrays::stream)
        .flatMap(service -> Stream.ofNullable((String[]) service.getProperty("osgi.http.endpoint")))
        .flatMap(Arrays::stream)
        .map(URI::create)
        .findFirst();
  }

  /** Such as {@code http://127.0.0.1:8420/}. */
  public URI origin() {
    return origin;
  }

  @Override
  public void close() {
    try {
      registration.unregister();
      bundle.uninstall();
    } catch (BundleException | IllegalStateException e) {
      // Somebody has undeployed it, or the whole framework is stopping.
    }
    settings.keySet().forEach(System::clearProperty);
  }
}
