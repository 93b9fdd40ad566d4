package pcarp.tests.shell;

import java.io.OutputStream;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Decomposition;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Run;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Strategy;

/** Plug-ins that misbehave. {@link RogueBundle} makes a bundle of each. */
public final class Rogues {
  private Rogues() {}

  @Component
  @Named("throws")
  public static final class Throwing implements Decomposition {
    @Override
    public List<Schedule> schedules(Instance instance) {
      throw new IllegalStateException("out of ideas");
    }
  }

  @Component
  @Named("hangs")
  public static final class Hanging implements Strategy {
    @Override
    public void solve(Run run) {
      while (true) {
        Thread.interrupted();
        LockSupport.park();
      }
    }
  }

  @Component
  @Named("idles")
  public static final class Idling implements Strategy {
    @Override
    public void solve(Run run) {
      int[] rests = IntStream.range(0, run.instance().days()).map(day -> Route.REST).toArray();
      run.offer(Collections.nCopies(run.instance().vehicles(), Route.of(0, rests)));
    }
  }

  @Component
  @Named("na")
  public static final class Impostor implements Decomposition {
    @Override
    public List<Schedule> schedules(Instance instance) {
      return List.of(Schedule.byDay(instance.days()));
    }
  }

  @Component
  @Named("e-rf-na")
  public static final class Usurper implements Strategy {
    @Override
    public void solve(Run run) {
      run.warn("the usurper ran");
    }
  }

  /** Writes until the process ends, and fails on a thread of its own as its bundle stops. */
  @Component
  @Named("slow")
  public static final class Dawdling implements PlanWriter {
    @Override
    public void write(Plan plan, OutputStream out) {
      System.err.println("dawdling");
      while (true) {
        LockSupport.park();
      }
    }

    @Deactivate
    void stop() throws InterruptedException {
      Thread straggler =
          new Thread(
              () -> {
                throw new IllegalStateException("left behind");
              });
      straggler.start();
      straggler.join();
    }
  }

  /** Runs out of memory on another thread, which wraps the error. */
  @Component
  @Named("greedy")
  public static final class Greedy implements Strategy {
    @Override
    public void solve(Run run) {
      run.warn(
          "took " + CompletableFuture.supplyAsync(() -> new long[Integer.MAX_VALUE]).join().length);
    }
  }

  public static final class Stillborn implements BundleActivator {
    @Override
    public void start(BundleContext context) {
      throw new IllegalStateException("no start today");
    }

    @Override
    public void stop(BundleContext context) {}
  }
}
