package pcarp.io.json;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Component;
import pcarp.api.Dates;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.io.InstanceWriter;
import pcarp.api.plugin.Named;

/** Writes {@code pcarp-instance/1}. An optional field is left out where it has its default. */
@Component
@Named(value = "json", description = "an instance")
public final class JsonInstanceWriter implements InstanceWriter {
  @Override
  public void write(Instance instance, OutputStream out) throws IOException {
    JsonOutput.write(instance, JsonInstanceWriter::fields, out);
  }

  static void fields(Instance instance, JsonOutput out) throws IOException {
    out.text("format", Format.INSTANCE.tag);
    out.text("name", instance.name());
    out.whole("days", instance.days());
    out.whole("vehicles", instance.vehicles());
    out.number("penalty", instance.penalty());
    if (instance.maxRest().isPresent()) {
      out.whole("maxRest", instance.maxRest().getAsInt());
    }
    if (!instance.starts().isEmpty()) {
      out.list("starts", instance.starts());
    }
    Dates dates = instance.dates();
    if (dates.firstDay().isPresent()) {
      out.text("firstDay", dates.firstDay().get().toString());
    }
    if (!dates.workdays().equals(Dates.NONE.workdays())) {
      out.list("workdays", dates.workdays().stream().map(InstanceFields::word).toList());
    }
    out.rows("edges", instance.edges(), JsonInstanceWriter::edge);
  }

  private static void edge(Edge edge, JsonOutput out) throws IOException {
    out.text("id", edge.id());
    out.text("from", edge.from());
    out.text("to", edge.to());
    out.number("cost", edge.cost());
    if (edge.period().isPresent()) {
      out.whole("period", edge.period().getAsInt());
    }
    if (edge.penalty().isPresent()) {
      out.number("penalty", edge.penalty());
    }
    if (!edge.closedDays().isEmpty()) {
      out.list("closed", edge.closedDays());
    }
  }
}
