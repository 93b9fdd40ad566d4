package pcarp.workbench.cases;

import static pcarp.workbench.http.Refusal.Status.NOT_FOUND;
import static pcarp.workbench.http.Refusal.Status.TOO_MANY_REQUESTS;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import pcarp.workbench.store.CaseFolder;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.Manifest;
import pcarp.workbench.store.Store;

/** All cases of a store, and what they share. */
public final class Cases implements AutoCloseable {
  private static final int MOST_CASES = 1000;

  private final Store store;
  private final Services services;
  private final JobSlots slots;
  private final WarmUp warmUp;
  private final RecentValues recent = new RecentValues();
  private final Map<String, Case> open = new ConcurrentHashMap<>();
  private final Pattern folders;

  public Cases(Store store, Services services, Consumer<String> notices) {
    this.store = store;
    this.services = services;
    slots = new JobSlots(notices);
    warmUp = new WarmUp(services);
    folders =
        Pattern.compile(
            Pattern.quote(store.root().toString())
                + "[/\\\\]([^/\\\\]+[/\\\\]files[/\\\\]\\d+[/\\\\])?");
  }

  /** The last changed first. */
  public List<Case> all() {
    Map<Case, Long> times = new HashMap<>();
    store.ids().stream()
        .map(this::opened)
        .forEach(each -> times.put(each, each.folder().lastChanged()));
    return times.keySet().stream().sorted(Comparator.comparing(times::get).reversed()).toList();
  }

  public WarmUp warmUp() {
    return warmUp;
  }

  public Case get(String id) {
    if (!store.has(id)) {
      throw NOT_FOUND.because("There is no case \"" + id + "\".");
    }
    return opened(id);
  }

  private Case opened(String id) {
    return open.computeIfAbsent(
        id, any -> new Case(new CaseFolder(store, id), services, recent, slots));
  }

  /** Makes a case, whose first state may add files to its folder. */
  public synchronized Case create(String name, Function<CaseFolder, CaseState> first) {
    if (store.ids().size() >= MOST_CASES) {
      throw TOO_MANY_REQUESTS.because(
          "A folder holds " + MOST_CASES + " cases at most. Remove one first.");
    }
    CaseFolder folder = new CaseFolder(store, store.freeId(name));
    folder.commit(() -> Manifest.first(first.apply(folder).withName(name)));
    return get(folder.id());
  }

  public void remove(Case removed, String version) {
    synchronized (removed) {
      if (removed.folder().readableManifest().isPresent()) {
        removed.ready(version);
      }
      store.remove(removed.id());
      open.remove(removed.id());
    }
  }

  /** A message that calls files by their names alone, as the client does. */
  public String withoutPaths(String message) {
    return folders.matcher(message).replaceAll("");
  }

  @Override
  public void close() {
    try (store) {
      slots.close();
    }
  }
}
