package pcarp.workbench.store;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import pcarp.api.PcarpException;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;
import pcarp.workbench.http.Json;
import pcarp.workbench.http.Refusal;

/**
 * The files of one case. A change first writes new files, and then replaces the manifest that names
 * them. So whenever it is cut short, the case is either as before or as after.
 */
public final class CaseFolder {
  private final Store store;
  private final String id;

  /** The files that the change under way may leave without a use. */
  private final Set<String> touched = new HashSet<>();

  public CaseFolder(Store store, String id) {
    this.store = store;
    this.id = id;
  }

  public String id() {
    return id;
  }

  public Path path(String relative) {
    return store.inside(id, relative);
  }

  /** In milliseconds since 1970. */
  public long lastChanged() {
    return path(Store.MANIFEST).toFile().lastModified();
  }

  public Manifest manifest() {
    String cause;
    try {
      Manifest manifest = Json.read(Files.readAllBytes(path(Store.MANIFEST)), Manifest.class);
      if (manifest.format().equals(Manifest.FORMAT)) {
        return manifest;
      }
      cause = "its format is " + manifest.format() + ", not " + Manifest.FORMAT;
    } catch (JsonProcessingException e) {
      cause = Json.cause(e);
    } catch (IOException e) {
      cause = Words.cause(e);
    }
    throw PcarpException.badInput("Cannot read %s/%s: %s.".formatted(id, Store.MANIFEST, cause));
  }

  /** Empty if it is damaged. */
  public Optional<Manifest> readableManifest() {
    try {
      return Optional.of(manifest());
    } catch (PcarpException damaged) {
      return Optional.empty();
    }
  }

  /** Saves the manifest that a change makes, and deletes the files that none names any longer. */
  public synchronized Manifest commit(Supplier<Manifest> change) {
    touched.addAll(named());
    try {
      Manifest changed = change.get();
      store.write(id, Store.MANIFEST, out -> Json.write(changed, out));
      return changed;
    } finally {
      touched.removeAll(named());
      touched.forEach(this::delete);
      touched.clear();
      if (!store.has(id)) {
        delete(Store.MANIFEST); // the folder of a new case that could not be saved
      }
    }
  }

  /** Writes a file in the course of a {@link #commit}, and returns its relative path. */
  public synchronized String add(String relative, WholeFile.Content content) {
    touched.add(relative);
    store.write(id, relative, content);
    return relative;
  }

  private Set<String> named() {
    return store.has(id) ? manifest().paths() : Set.of();
  }

  /** With the folders that it leaves empty. */
  private void delete(String relative) {
    try {
      Files.deleteIfExists(path(relative));
      for (Path folder = path(relative).getParent();
          folder != null && !folder.equals(store.root());
          folder = folder.getParent()) {
        Files.delete(folder);
      }
    } catch (IOException | Refusal e) {
      // The folder holds more, or the file is not ours to delete. A spare file does no harm.
    }
  }
}
