package pcarp.run;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.SplittableRandom;
import java.util.stream.Stream;

/**
 * A scratch folder for one process. The process holds a lock on a file beside it, which the system
 * drops however the process ends. So the next start can tell what a killed process left.
 */
final class Storage {
  /** The user's cache cannot be written. */
  static final class Unusable extends Exception {
    Unusable(Path root, IOException cause) {
      super(
          "pcarp cannot write its cache in "
              + root
              + " ("
              + cause
              + "). Set PCARP_HOME to a folder that you may write in.",
          cause);
    }
  }

  private static final String LOCK = ".lock";

  private final Path folder;
  private final FileChannel lock;

  private Storage(Path folder, FileChannel lock) {
    this.folder = folder;
    this.lock = lock;
  }

  static Storage claim(Path root) throws Unusable {
    try {
      Files.createDirectories(root);
      clearLeftovers(root);
      while (true) {
        Path folder =
            root.resolve(
                ProcessHandle.current().pid()
                    + "-"
                    + Long.toHexString(new SplittableRandom().nextLong()));
        FileChannel lock =
            FileChannel.open(
                lockOf(folder), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
        hold(lock);
        // Another start may have cleared the file in the moment before it was locked.
        if (Files.exists(lockOf(folder))) {
          return new Storage(Files.createDirectory(folder), lock);
        }
        lock.close();
      }
    } catch (IOException e) {
      throw new Unusable(root, e);
    }
  }

  Path folder() {
    return folder;
  }

  void release() {
    try (lock) {
      delete(folder);
    } catch (IOException | UncheckedIOException e) {
      // The next start clears what is left.
    }
  }

  private static void hold(FileChannel lock) {
    try {
      lock.lock();
    } catch (IOException e) {
      // Some cluster file systems have no locks. Nobody can then take this folder for a leftover.
    }
  }

  private static void clearLeftovers(Path root) throws IOException {
    try (Stream<Path> files = Files.list(root)) {
      for (Path file : files.filter(each -> each.toString().endsWith(LOCK)).toList()) {
        try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
          if (channel.tryLock() != null) {
            String name = file.toString();
            delete(Path.of(name.substring(0, name.length() - LOCK.length())));
          }
        } catch (IOException | UncheckedIOException | OverlappingFileLockException e) {
          // It is in use, or another start is clearing it.
        }
      }
    }
  }

  /** The lock file goes last, so that a folder never outlives the mark by which it is found. */
  private static void delete(Path folder) throws IOException {
    if (Files.exists(folder)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(file);
        }
      }
    }
    Files.deleteIfExists(lockOf(folder));
  }

  private static Path lockOf(Path folder) {
    return Path.of(folder + LOCK);
  }
}
