package pcarp.io.osm;

import crosby.binary.BinaryParser;
import crosby.binary.Fileformat;
import crosby.binary.Osmformat;
import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.InflaterInputStream;
import org.jspecify.annotations.Nullable;
import pcarp.api.GeoPoint;
import pcarp.io.Source;

/**
 * One pass over a PBF file. The blocks are unpacked here, since the library's own loop takes a file
 * that is cut off for a whole one, and believes any size that a block states.
 */
final class PbfBlocks extends BinaryParser {
  /** The format's own limit on a block. */
  private static final int BLOCK_BYTES = 32 << 20;

  private static final Set<String> UNDERSTOOD = Set.of("OsmSchema-V0.6", "DenseNodes");
  private static final String REWRITE =
      " Write it anew, as with osmium cat old.osm.pbf -o new.osm.pbf.";

  private final Source source;
  private final Extract extract;

  private PbfBlocks(Source source, Extract extract) {
    this.source = source;
    this.extract = extract;
  }

  static void read(Path file, Extract extract) throws IOException {
    PbfBlocks blocks = new PbfBlocks(Source.of(file), extract);
    try (DataInputStream in =
        new DataInputStream(new BufferedInputStream(Files.newInputStream(file)))) {
      try {
        do {
          blocks.next(in);
        } while (in.available() > 0);
      } catch (IOException | IndexOutOfBoundsException e) {
        throw blocks.source.error(
            "this is no whole PBF file of OpenStreetMap: it is cut off, damaged or something else. Download it again.");
      }
    }
  }

  private void next(DataInputStream in) throws IOException {
    Fileformat.BlobHeader header = Fileformat.BlobHeader.parseFrom(bytes(in, in.readInt()));
    Fileformat.Blob blob = Fileformat.Blob.parseFrom(bytes(in, header.getDatasize()));
    if (!blob.hasRaw() && !blob.hasZlibData()) {
      throw source.error("its blocks are packed with something other than zlib." + REWRITE);
    }
    byte[] block = blob.getRaw().toByteArray();
    if (blob.hasZlibData()) {
      try (InputStream packed = new InflaterInputStream(blob.getZlibData().newInput())) {
        block = packed.readNBytes(BLOCK_BYTES);
      }
    }
    if (header.getType().equals("OSMHeader")) {
      parse(Osmformat.HeaderBlock.parseFrom(block));
    } else if (header.getType().equals("OSMData")) {
      parse(Osmformat.PrimitiveBlock.parseFrom(block));
    }
  }

  private static byte[] bytes(DataInputStream in, int count) throws IOException {
    if (count < 0 || count > BLOCK_BYTES) {
      throw new EOFException();
    }
    byte[] bytes = new byte[count];
    in.readFully(bytes);
    return bytes;
  }

  @Override
  protected void parse(Osmformat.HeaderBlock header) {
    for (String feature : header.getRequiredFeaturesList()) {
      if (!UNDERSTOOD.contains(feature)) {
        throw source.error(
            "it needs %s, which is not read. Take a plain extract of today's map."
                .formatted(Source.quote(feature)));
      }
    }
  }

  @Override
  protected void parseWays(List<Osmformat.Way> ways) {
    for (Osmformat.Way way : extract.wantsWays() ? ways : List.<Osmformat.Way>of()) {
      long[] nodes = new long[way.getRefsCount()];
      for (int at = 0; at < nodes.length; at++) {
        nodes[at] = way.getRefs(at) + (at == 0 ? 0 : nodes[at - 1]);
      }
      List<@Nullable GeoPoint> drawn = new ArrayList<>();
      long longitude = 0;
      long latitude = 0;
      for (int at = 0; at < way.getLonCount(); at++) {
        longitude += way.getLon(at);
        latitude += way.getLat(at);
        drawn.add(position(longitude, latitude));
      }
      extract.way(way.getId(), tags(way.getKeysList(), way.getValsList()), nodes, drawn);
    }
  }

  @Override
  protected void parseNodes(List<Osmformat.Node> nodes) {
    for (Osmformat.Node node : nodes) {
      extract.node(
          node.getId(),
          tags(node.getKeysList(), node.getValsList()),
          position(node.getLon(), node.getLat()));
    }
  }

  /** Each number is the step from the node before, and a zero ends each node's tags. */
  @Override
  protected void parseDense(Osmformat.DenseNodes nodes) {
    long id = 0;
    long longitude = 0;
    long latitude = 0;
    int tag = 0;
    for (int at = 0; !extract.wantsWays() && at < nodes.getIdCount(); at++, tag++) {
      id += nodes.getId(at);
      longitude += nodes.getLon(at);
      latitude += nodes.getLat(at);
      Map<String, String> tags = new LinkedHashMap<>();
      for (; tag < nodes.getKeysValsCount() && nodes.getKeysVals(tag) != 0; tag += 2) {
        tags.put(getStringById(nodes.getKeysVals(tag)), getStringById(nodes.getKeysVals(tag + 1)));
      }
      extract.node(id, tags, position(longitude, latitude));
    }
  }

  /** To the map's own seven decimals, which the library's product misses by a little. */
  private @Nullable GeoPoint position(long longitude, long latitude) {
    return Extract.position(
        Math.rint(parseLon(longitude) * 1e7) / 1e7, Math.rint(parseLat(latitude) * 1e7) / 1e7);
  }

  private Map<String, String> tags(List<Integer> keys, List<Integer> values) {
    Map<String, String> tags = new LinkedHashMap<>();
    for (int at = 0; at < keys.size(); at++) {
      tags.put(getStringById(keys.get(at)), getStringById(values.get(at)));
    }
    return tags;
  }

  @Override
  protected void parseRelations(List<Osmformat.Relation> relations) {}

  @Override
  public void complete() {}
}
