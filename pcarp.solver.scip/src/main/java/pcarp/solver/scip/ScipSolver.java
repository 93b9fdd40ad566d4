package pcarp.solver.scip;

import com.sun.jna.Native;
import com.sun.jna.Platform;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Options;
import pcarp.api.mip.Capability;
import pcarp.api.mip.Mip;
import pcarp.api.mip.Session;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Solver;
import pcarp.solver.ortools.NativeCode;
import pcarp.support.solver.Availability;
import pcarp.support.solver.SupervisedSession;

/**
 * SCIP, from the library that OR-Tools ships. It is called through its C API, since the Java
 * wrapper tells of no solution or bound until the solve has ended.
 */
@Component
@Named(value = "scip", description = "SCIP, open source", preference = 20)
public final class ScipSolver implements Solver {
  private static @Nullable ScipApi library;

  @Override
  public Set<Capability> capabilities() {
    return Set.of(Capability.CONTINUOUS, Capability.START, Capability.RINS, Capability.INTERRUPT);
  }

  @Override
  public Optional<String> whyUnusable() {
    return Availability.of(ScipSolver::api);
  }

  @Override
  public Session open(Mip mip, Options options) {
    ScipApi api = api();
    return new SupervisedSession("SCIP", mip, () -> new ScipBackend(api, mip));
  }

  private static synchronized ScipApi api() {
    if (library == null) {
      String name =
          Platform.isWindows()
              ? "libscip.dll"
              : Platform.isMac() ? "libscip.10.0.dylib" : "libscip.so.10.0";
      Path file = NativeCode.highs().resolveSibling(name);
      try {
        library = Native.load(file.toString(), ScipApi.class);
      } catch (LinkageError failure) {
        throw NativeCode.cannotLoad(file.resolve("..").normalize(), failure);
      }
    }
    return library;
  }
}
