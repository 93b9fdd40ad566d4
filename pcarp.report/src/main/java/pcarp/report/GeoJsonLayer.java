package pcarp.report;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.core.util.MinimalPrettyPrinter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Feature;
import pcarp.api.Instance;
import pcarp.api.PcarpException;
import pcarp.api.Plan;
import pcarp.api.analysis.Rota;
import pcarp.api.io.PlanWriter;
import pcarp.api.plugin.Named;
import pcarp.report.geo.Geography;
import pcarp.report.rota.JsonValues;
import pcarp.report.rota.RotaText;
import pcarp.report.rota.WritableFeatures;

/** Writes a layer for a GIS, by RFC 7946, with a feature for each edge and one for each shift. */
@Component
@Named(value = "geojson", description = "a map layer of the edges and the shifts")
public final class GeoJsonLayer implements PlanWriter {
  private static final String NO_COORDINATES =
      "GeoJSON needs coordinates, and no station has any. Solve with --stations FILE, a table with the"
          + " columns id, latitude and longitude. Or write .html, which draws a diagram without them.";

  /** In ASCII, a name keeps every character, and none of them can steer a terminal. */
  private static final JsonFactory JSON =
      JsonFactory.builder()
          .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
          .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
          .build();

  @Override
  public Set<Feature> features() {
    return WritableFeatures.ALL;
  }

  @Override
  public Optional<String> whyUnwritable(Instance instance) {
    return Geography.isKnown(instance) ? Optional.empty() : Optional.of(NO_COORDINATES);
  }

  @Override
  public void write(Plan plan, OutputStream out) throws IOException {
    RotaText text = new RotaText(Rota.of(plan));
    Geography geography =
        Geography.of(plan.instance()).orElseThrow(() -> PcarpException.badInput(NO_COORDINATES));
    try (JsonGenerator json = JSON.createGenerator(out)) {
      json.setPrettyPrinter(new FeaturePerLine());
      Map<String, Object> layer = GeoJsonFeatures.object("type", "FeatureCollection");
      layer.put("features", new GeoJsonFeatures(plan.instance(), text, geography).all());
      JsonValues.write(layer, json);
      json.writeRaw('\n');
    }
  }

  private static final class FeaturePerLine extends MinimalPrettyPrinter {
    @Override
    public void beforeArrayValues(JsonGenerator json) throws IOException {
      if (json.getOutputContext().getNestingDepth() == 2) {
        json.writeRaw('\n');
      }
    }

    @Override
    public void writeArrayValueSeparator(JsonGenerator json) throws IOException {
      super.writeArrayValueSeparator(json);
      beforeArrayValues(json);
    }
  }
}
