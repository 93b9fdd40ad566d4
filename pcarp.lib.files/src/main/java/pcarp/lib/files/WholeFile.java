package pcarp.lib.files;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.PcarpException;
import pcarp.lib.text.Words;

/** Writes a file whole or not at all: beside its place first, and then moved there in one step. */
public final class WholeFile {
  /** The bytes of a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** What is done about an existing file, once the one that replaces it is complete. */
  @FunctionalInterface
  public interface Replacement {
    /** The old file is simply replaced. */
    Replacement PLAIN = (old, draft) -> {};

    void prepare(Path old, Path draft) throws IOException;
  }

  private static final int PROBE_BYTES = 64 * 1024;
  private static final Pattern DRAFT =
      Pattern.compile("\\.pcarp-([0-9]{1,18})-[0-9a-f-]{36}\\.part");
  private static final Duration ABANDONED = Duration.ofMinutes(10);
  private static final Set<Path> SWEPT = ConcurrentHashMap.newKeySet();

  private WholeFile() {}

  /**
   * Replaces a file, or the file that a link points to.
   *
   * @throws PcarpException naming the file and the cause; the old file is then as it was
   */
  public static void write(Path file, Content content) {
    write(file, content, Replacement.PLAIN);
  }

  /** As {@link #write(Path, Content)}, with a last look at the file that is replaced. */
  public static void write(Path file, Content content, Replacement replacement) {
    draft(file, content, Optional.of(replacement));
  }

  /** Fails as {@link #write} would on a missing or read-only folder or a full disk. */
  public static void probe(Path file) {
    draft(file, out -> out.write(new byte[PROBE_BYTES]), Optional.empty());
  }

  private static void draft(Path file, Content content, Optional<Replacement> replacement) {
    try {
      Path target = target(file);
      Path draft =
          target.resolveSibling(
              ".pcarp-" + ProcessHandle.current().pid() + "-" + UUID.randomUUID() + ".part");
      draft.toFile().deleteOnExit(); // a signal may end the process under this thread
      try {
        try (FileChannel channel =
            FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
          OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel), 1 << 16);
          content.writeTo(out);
          out.flush();
          channel.force(false);
        }
        if (replacement.isPresent()) {
          if (Files.exists(target)) {
            replacement.get().prepare(target, draft);
          }
          keepPermissions(target, draft);
          Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        }
      } finally {
        Files.deleteIfExists(draft);
      }
      sweep(target.resolveSibling("."));
    } catch (IOException e) {
      throw failure(file, e);
    } catch (UncheckedIOException e) {
      throw failure(file, requireNonNull(e.getCause()));
    }
  }

  private static Path target(Path file) throws IOException {
    if (!Files.exists(file)) {
      Path folder = file.toAbsolutePath().getParent();
      if (folder != null && !Files.isDirectory(folder)) {
        throw new IOException("there is no folder " + folder);
      }
      return file.toAbsolutePath();
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(
          Files.isDirectory(file) ? "it is a folder" : "it is not an ordinary file");
    }
    if (!Files.isWritable(file)) {
      throw new IOException("it is read-only");
    }
    return file.toRealPath();
  }

  private static void keepPermissions(Path target, Path draft) throws IOException {
    if (Files.exists(target)
        && Files.getFileAttributeView(target, PosixFileAttributeView.class) != null) {
      Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
    }
  }

  /** Removes drafts of killed processes. Only old ones: a process may be on another machine. */
  private static void sweep(Path folder) {
    if (!SWEPT.add(folder)) {
      return;
    }
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        Matcher name = DRAFT.matcher(String.valueOf(file.getFileName()));
        if (name.matches()
            && ProcessHandle.of(Long.parseLong(name.group(1))).isEmpty()
            && Files.getLastModifiedTime(file)
                .toInstant()
                .plus(ABANDONED)
                .isBefore(Instant.now())) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException e) {
      SWEPT.remove(folder); // the next write tries again
    }
  }

  private static PcarpException failure(Path file, IOException cause) {
    return PcarpException.badInput(
        "Cannot write " + file + ": " + Words.cause(cause) + ". Try another place.", cause);
  }
}
