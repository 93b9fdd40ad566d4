package pcarp.benchmarks;

import com.google.protobuf.ByteString;
import crosby.binary.Osmformat;
import crosby.binary.file.BlockOutputStream;
import crosby.binary.file.FileBlock;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import pcarp.api.io.InstanceOptions;
import pcarp.io.osm.PbfReader;

/**
 * Reads drawn extracts of OpenStreetMap: the warm time, and the least heap in which {@code show}
 * succeeds. A city has 8,000 stretches of track, of 8 points each.
 */
public final class ExtractScaling {
  private static final int CITY = 8_000;
  private static final int POINTS = 8;
  private static final int WAYS_PER_BLOCK = 1_000;
  private static final List<String> TEXTS =
      List.of("", "railway", "rail", "highway", "residential");

  private ExtractScaling() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("pcarp-extracts");
    measure(folder, 1, 0);
    measure(folder, 1, 9);
    measure(folder, 1, 99);
    measure(folder, 10, 90);
  }

  private static void measure(Path folder, int track, int roads) throws IOException {
    Path file = folder.resolve("drawn.osm.pbf");
    draw(file, track * CITY, (track + roads) * CITY);
    double seconds = Double.POSITIVE_INFINITY;
    for (int round = 0; round < (track + roads < 100 ? 4 : 2); round++) {
      long begun = System.nanoTime();
      new PbfReader().read(file, InstanceOptions.none(), notice -> {});
      seconds = Math.min(seconds, Product.secondsSince(begun));
    }
    int heap = 48 * track;
    while (!shows(folder, heap) && heap < 4_000) {
      heap += heap / 2;
    }
    System.out.printf(
        Locale.ROOT,
        "track of %d cities, roads of %d: %.1f MB, read in %.2f s, shown in a heap of %d MB%n",
        track,
        roads,
        Files.size(file) / 1e6,
        seconds,
        heap);
    Files.delete(file);
  }

  private static boolean shows(Path folder, int megabytes) {
    return Product.in(folder)
            .with("PCARP_JAVA_OPTS", "-Xmx" + megabytes + "m")
            .run(
                "show",
                "drawn.osm.pbf",
                "--part",
                "largest",
                "--period",
                "28",
                "--vehicles",
                "99",
                "--range",
                "8h",
                "--speed",
                "30")
            .code()
        == 0;
  }

  /** Rows of ways, of which the first are track. */
  private static void draw(Path file, int track, int ways) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    try (BlockOutputStream out = new BlockOutputStream(Files.newOutputStream(file))) {
      for (boolean nodes : List.of(true, false)) {
        for (int first = 0; first < ways; first += WAYS_PER_BLOCK) {
          Osmformat.StringTable.Builder texts = Osmformat.StringTable.newBuilder();
          TEXTS.forEach(text -> texts.addS(ByteString.copyFromUtf8(text)));
          ByteString block =
              Osmformat.PrimitiveBlock.newBuilder()
                  .setStringtable(texts)
                  .addPrimitivegroup(nodes ? nodes(first, random) : ways(first, first < track))
                  .build()
                  .toByteString();
          out.write(FileBlock.newInstance("OSMData", block, ByteString.EMPTY));
        }
      }
    }
  }

  /** Each block is one row of points, about 25 m apart. Ids and positions are differences. */
  private static Osmformat.PrimitiveGroup.Builder nodes(int firstWay, SplittableRandom random) {
    Osmformat.DenseNodes.Builder nodes = Osmformat.DenseNodes.newBuilder();
    nodes
        .addId(1 + (long) firstWay * POINTS)
        .addLat(480_000_000L + 10L * firstWay)
        .addLon(80_000_000L);
    for (int point = 1; point < WAYS_PER_BLOCK * POINTS; point++) {
      nodes.addId(1).addLat(random.nextInt(-50, 51)).addLon(random.nextInt(3_000, 4_000));
    }
    return Osmformat.PrimitiveGroup.newBuilder().setDense(nodes);
  }

  /** Each way but the last of its row goes on to the first point of the next. */
  private static Osmformat.PrimitiveGroup.Builder ways(int firstWay, boolean track) {
    Osmformat.PrimitiveGroup.Builder group = Osmformat.PrimitiveGroup.newBuilder();
    for (int number = firstWay; number < firstWay + WAYS_PER_BLOCK; number++) {
      Osmformat.Way.Builder way = Osmformat.Way.newBuilder().setId(number + 1L);
      way.addKeys(track ? 1 : 3).addVals(track ? 2 : 4).addRefs(1 + (long) number * POINTS);
      boolean last = number == firstWay + WAYS_PER_BLOCK - 1;
      for (int point = last ? 1 : 0; point < POINTS; point++) {
        way.addRefs(1);
      }
      group.addWays(way);
    }
    return group;
  }
}
