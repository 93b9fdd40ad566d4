package pcarp.engine.registry;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import pcarp.api.PcarpException;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Named;
import pcarp.api.plugin.Plugin;
import pcarp.lib.threads.Daemons;

/** A plug-in as the engine holds it: known by name, loaded on first use, and blamed if it fails. */
public final class Deployed<T extends Plugin> {
  /** What the service registry says of a plug-in, without loading it. */
  public record Label(String name, String description, int preference, String bundle, long serial) {
    /** From the properties that {@link Named} gives a component. */
    public static Label of(
        Function<String, @Nullable Object> property, String bundle, long serial) {
      return new Label(
          String.valueOf(property.apply("pcarp.named")),
          Objects.toString(property.apply("pcarp.description"), ""),
          property.apply("pcarp.preference") instanceof Integer preference ? preference : 0,
          bundle,
          serial);
    }
  }

  /** A call into a plug-in. */
  public interface Call<T, R> {
    R on(T plugin) throws IOException;
  }

  private final Class<T> kind;
  private final Label label;
  private final Supplier<?> loader;
  private final Set<Runnable> users = ConcurrentHashMap.newKeySet();
  private volatile @Nullable T service;
  private volatile boolean gone;

  Deployed(Class<T> kind, Label label, Supplier<?> loader) {
    this.kind = kind;
    this.label = label;
    this.loader = loader;
  }

  /** The word by which messages know a kind of plug-in. */
  public static String word(Class<?> kind) {
    return kind == Formulation.class
        ? "model"
        : kind.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
  }

  public Class<T> kind() {
    return kind;
  }

  public Label label() {
    return label;
  }

  public String name() {
    return label.name();
  }

  /** Calls the plug-in, and turns whatever it throws into an error that names its bundle. */
  public <R> R call(Call<T, R> call) {
    try {
      return callOrThrow(call);
    } catch (IOException e) {
      throw PcarpException.fault("The " + this, e);
    }
  }

  /** As {@link #call}, but leaves trouble with a file to the caller, who knows the file. */
  public <R> R callOrThrow(Call<T, R> call) throws IOException {
    try {
      return requireNonNull(call.on(service()), "it returned null");
    } catch (UncheckedIOException e) {
      throw requireNonNull(e.getCause());
    } catch (RuntimeException | Error e) {
      throw PcarpException.fault("The " + this, e);
    }
  }

  private T service() {
    T loaded = service;
    if (loaded == null) {
      Object found = gone ? null : loader.get();
      if (found == null) {
        throw PcarpException.unavailable(
            "The "
                + this
                + (gone
                    ? " was stopped."
                    : " could not be created. scr:info " + label.bundle() + " may say why."));
      }
      loaded = kind.cast(found);
      service = loaded;
    }
    return loaded;
  }

  /** Why the plug-in cannot be used now. */
  public Optional<String> problem() {
    try {
      return call(Plugin::whyUnusable);
    } catch (PcarpException e) {
      return Optional.of(e.getMessage());
    }
  }

  /** This plug-in, or an error if it cannot be used now. */
  public Deployed<T> usable() {
    Optional<String> problem = call(Plugin::whyUnusable);
    if (problem.isPresent()) {
      throw PcarpException.unavailable(
          "The " + word(kind) + " " + name() + " is not available. " + problem.get());
    }
    return this;
  }

  /** Registers what to do before the plug-in goes away. Returns false if it has gone already. */
  public boolean addUser(Runnable letGo) {
    users.add(letGo);
    return !gone;
  }

  public void removeUser(Runnable letGo) {
    users.remove(letGo);
  }

  /** Returns once every user has let go, so that the bundle's classes outlive their last use. */
  void retire() {
    gone = true;
    List<CompletableFuture<Void>> leaving =
        users.stream()
            .map(user -> CompletableFuture.runAsync(user, task -> Daemons.start("release", task)))
            .toList();
    leaving.forEach(CompletableFuture::join);
  }

  @Override
  public String toString() {
    return word(kind) + " " + name() + " (bundle " + label.bundle() + ")";
  }
}
