package pcarp.bench.folder;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.MapperFeature;
import com.fasterxml.jackson.databind.cfg.EnumFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.datatype.jdk8.Jdk8Module;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalDouble;
import pcarp.api.PcarpException;
import pcarp.bench.campaign.Campaign;
import pcarp.bench.campaign.RunResult;
import pcarp.lib.files.WholeFile;
import pcarp.lib.text.Words;

/**
 * The stored form of a record: its format, and a field for each component. Later releases must go
 * on reading these, so no component may be renamed.
 */
record CampaignJson<T>(String format, Class<T> type) {
  static final CampaignJson<Campaign> CAMPAIGN =
      new CampaignJson<>("pcarp-campaign/1", Campaign.class);
  static final CampaignJson<RunResult> RESULT = new CampaignJson<>("pcarp-run/1", RunResult.class);

  private static final JsonMapper JSON =
      JsonMapper.builder()
          .addModule(new Jdk8Module())
          .enable(EnumFeature.WRITE_ENUMS_TO_LOWERCASE)
          .enable(MapperFeature.ACCEPT_CASE_INSENSITIVE_ENUMS)
          .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
          .defaultSetterInfo(JsonSetter.Value.construct(Nulls.FAIL, Nulls.FAIL))
          .withConfigOverride(
              OptionalDouble.class,
              number -> number.setSetterInfo(JsonSetter.Value.forValueNulls(Nulls.SET)))
          .build();

  void write(Path file, T content) {
    ObjectNode json = JSON.createObjectNode().put("format", format);
    json.setAll(JSON.<ObjectNode>valueToTree(content));
    WholeFile.write(
        file, out -> out.write((json.toPrettyString() + "\n").getBytes(StandardCharsets.UTF_8)));
  }

  /** Fails with the file's name, if it is not whole or not of this format. */
  T read(Path file) {
    try {
      ObjectNode json = JSON.readValue(Files.readAllBytes(file), ObjectNode.class);
      String found = json == null ? "" : json.path("format").asText();
      if (!found.equals(format)) {
        throw new IOException(
            "its format is \"%s\", and this release reads %s. Try a later one"
                .formatted(found, format));
      }
      return JSON.treeToValue(json, type);
    } catch (IOException e) {
      String why =
          e instanceof JsonProcessingException json ? json.getOriginalMessage() : Words.cause(e);
      throw PcarpException.badInput("Cannot read " + file + ": " + why + ".", e);
    }
  }
}
