package pcarp.tests.server;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import pcarp.tests.Conversation;

/** Where a process listens, as Linux lists it. */
final class ListeningSockets {
  private static final String LISTENING = "0A";

  private ListeningSockets() {}

  /** Each as {@code 127.0.0.1:8420}, or with any other address in hexadecimal. */
  static List<String> of(Conversation process) throws IOException {
    Path proc = Path.of("/proc", String.valueOf(process.pid()));
    assumeTrue(Files.exists(proc), "needs /proc");
    Set<String> open = new HashSet<>();
    try (Stream<Path> descriptors = Files.list(proc.resolve("fd"))) {
      for (Path descriptor : descriptors.toList()) {
        try {
          open.add(Files.readSymbolicLink(descriptor).toString());
        } catch (NoSuchFileException e) {
          // It has just been closed.
        }
      }
    }
    List<String> addresses = new ArrayList<>();
    for (Path table :
        Stream.of("net/tcp", "net/tcp6").map(proc::resolve).filter(Files::exists).toList()) {
      for (String line : Files.readAllLines(table)) {
        String[] columns = line.strip().split("\\s+", -1);
        if (columns[3].equals(LISTENING) && open.contains("socket:[" + columns[9] + "]")) {
          String[] local = columns[1].split(":", 2);
          addresses.add(
              local[0].replaceFirst("^(0{16}FFFF0000)?0100007F$", "127.0.0.1")
                  + ":"
                  + Integer.parseInt(local[1], 16));
        }
      }
    }
    return addresses;
  }
}
