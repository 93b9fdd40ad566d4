package pcarp.workbench.store;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static pcarp.workbench.http.Refusal.Status.FORBIDDEN;
import static pcarp.workbench.http.Refusal.Status.INSUFFICIENT_STORAGE;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;

/** The folder that is served, which has a folder for each case. Every path comes from here. */
public final class Store implements AutoCloseable {
  static final String MANIFEST = "case.json";

  private static final String REMOVED = ".removed";
  private static final Pattern ID = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{N} ._()-]*");
  private static final int LONGEST_STEM = 40;

  private final Path root;
  private final FileChannel lock;

  private Store(Path root, FileChannel lock) {
    this.root = root;
    this.lock = lock;
  }

  /** Takes a folder for this process alone, until it closes the store or is killed. */
  public static Store open(Path folder) {
    try {
      Path root =
          (Files.isDirectory(folder) ? folder : Files.createDirectories(folder)).toRealPath();
      FileChannel lock =
          FileChannel.open(root.resolve(".workbench.lock"), CREATE, WRITE, NOFOLLOW_LINKS);
      if (lock.tryLock() == null) {
        lock.close();
        throw new IOException("another workbench is serving it");
      }
      return new Store(root, lock);
    } catch (IOException e) {
      String cause = e instanceof FileAlreadyExistsException ? "it is no folder" : Words.cause(e);
      throw PcarpException.badInput("Cannot serve " + folder + ": " + cause + ".", e);
    }
  }

  public Path root() {
    return root;
  }

  public List<String> ids() {
    try (Stream<Path> folders = Files.list(root)) {
      return folders.map(it -> String.valueOf(it.getFileName())).filter(this::has).toList();
    } catch (IOException e) {
      throw PcarpException.badInput("Cannot read " + root + ": " + Words.cause(e) + ".", e);
    }
  }

  public boolean has(String id) {
    return ID.matcher(id).matches()
        && Files.isDirectory(root.resolve(id), NOFOLLOW_LINKS)
        && Files.isRegularFile(root.resolve(id).resolve(MANIFEST), NOFOLLOW_LINKS);
  }

  /** An id that tells of a name, and that no case has or had. So a stale tab finds no other. */
  public String freeId(String name) {
    String stem =
        Normalizer.normalize(name.toLowerCase(Locale.ROOT), Normalizer.Form.NFD)
            .replaceAll("\\p{M}", "")
            .replaceAll("[^a-z0-9]+", "-");
    stem = stem.substring(0, Math.min(stem.length(), LONGEST_STEM)).replaceAll("^-|-$", "");
    return free(FileNames.isPlain(stem) ? stem : "case", root, root.resolve(REMOVED));
  }

  private static String free(String stem, Path... folders) {
    return Stream.iterate(1, number -> number + 1)
        .map(number -> number == 1 ? stem : stem + "-" + number)
        .filter(
            name ->
                Stream.of(folders).noneMatch(it -> Files.exists(it.resolve(name), NOFOLLOW_LINKS)))
        .findFirst()
        .orElseThrow();
  }

  /** A path in one folder of the store, which leads neither out of that nor through a link. */
  Path inside(String folder, String relative) {
    Path base = root.resolve(folder);
    Path path = base.resolve(relative).normalize();
    if (!path.startsWith(base) || upToRoot(path).anyMatch(Files::isSymbolicLink)) {
      throw FORBIDDEN.because(
          "%s/%s is a link, or lies outside its case. The workbench follows neither."
              .formatted(folder, relative));
    }
    return path;
  }

  private Stream<Path> upToRoot(Path path) {
    return Stream.iterate(path, each -> each != null && each.startsWith(root), Path::getParent);
  }

  /** Returns once the file, and the way to it, are on the disk. */
  void write(String id, String relative, WholeFile.Content content) {
    Path file = inside(id, relative);
    try {
      Files.createDirectories(file.resolveSibling(""));
      WholeFile.write(file, content);
    } catch (IOException e) {
      throw unsaved(e);
    } catch (PcarpException e) {
      throw e.getCause() instanceof IOException cause ? unsaved(cause) : e;
    }
    upToRoot(file).skip(1).forEach(Store::sync);
  }

  /** Moves a case out of sight, where its published plans are still kept. */
  public void remove(String id) {
    try {
      Path removed = Files.createDirectories(inside(REMOVED, ""));
      Files.move(inside(id, ""), removed.resolve(free(id, removed)));
    } catch (IOException e) {
      throw unsaved(e);
    }
    sync(root);
  }

  private static RuntimeException unsaved(IOException cause) {
    return INSUFFICIENT_STORAGE.because(
        "This could not be saved: " + Words.cause(cause) + ". The case is as it was.");
  }

  private static void sync(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      // Windows opens no folder, and some file systems sync none.
    }
  }

  @Override
  public void close() {
    try {
      lock.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
