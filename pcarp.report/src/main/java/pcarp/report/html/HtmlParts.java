package pcarp.report.html;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import pcarp.api.Instance;
import pcarp.api.Plan;
import pcarp.api.analysis.Rotas;
import pcarp.api.io.ReportParts;
import pcarp.report.layout.Drawings;
import pcarp.report.rota.RotaText;

/** The report's {@link Sections}, script and style, each on its own. */
@Component
public final class HtmlParts implements ReportParts {
  private final Rotas rotas;
  private final Drawings drawings = new Drawings();

  @Activate
  public HtmlParts(@Reference Rotas rotas) {
    this.rotas = rotas;
  }

  @Override
  public String script() {
    return Page.MODULE;
  }

  @Override
  public String style() {
    return Page.STYLE;
  }

  @Override
  public View of(Plan plan) {
    return new PlanView(
        plan.instance(), Optional.of(new RotaText(rotas.of(plan).asDraft())), drawings);
  }

  @Override
  public View of(Instance instance) {
    return new PlanView(instance, Optional.empty(), drawings);
  }

  private interface Content {
    void write(Page page) throws IOException;
  }

  private record PlanView(Instance instance, Optional<RotaText> text, Drawings drawings)
      implements View {
    @Override
    public String section(String name) {
      return markup(
          page -> {
            if (text.isPresent()) {
              new Sections(text.get(), drawings, page).write(name);
            } else if (name.equals("network")) {
              new NetworkSection(instance, Optional.empty(), page).write(drawings);
            }
          });
    }

    @Override
    public String day(int day) {
      return text.map(words -> markup(page -> new Sections(words, drawings, page).writeDay(day)))
          .orElse("");
    }

    @Override
    public String shifts() {
      return ShiftData.json(text.map(RotaText::rota));
    }

    private static String markup(Content content) {
      StringWriter out = new StringWriter();
      try {
        content.write(new Page(out));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
      return out.toString();
    }
  }
}
