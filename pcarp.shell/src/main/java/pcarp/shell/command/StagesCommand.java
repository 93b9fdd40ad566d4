package pcarp.shell.command;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.plugin.Schedule;
import pcarp.api.plugin.Stage;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.shell.print.PlanText;
import pcarp.shell.session.Console;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(description = "Show what each stage of a decomposition holds.")
final class StagesCommand implements Action {
  @Parameters(
      index = "0",
      paramLabel = "INSTANCE",
      description = "A file, or one of pcarp:instances.")
  String source = "";

  @Parameters(index = "1", paramLabel = "DECOMPOSITION", description = "Such as f, o2 or na.")
  String decomposition = "";

  @Option(
      names = "--root",
      paramLabel = "NODE",
      description = "Show this root. Default: the first, and the mean over all.")
  @Nullable String root;

  @Mixin InstanceArguments shape = new InstanceArguments();

  @Override
  public void run(Console console) {
    Instance instance = shape.load(source, console);
    Options options =
        shape.withClosing(root == null ? Options.defaults() : Options.defaults().withRoot(root));
    List<Schedule> schedules = console.planner().schedules(instance, decomposition, options);
    Schedule schedule = schedules.get(0);
    String from = schedule.rootLabel(instance).map(name -> ", root " + name).orElse("");
    console.print(instance.name() + ", " + decomposition + from);
    List<Stage> stages = schedule.stages();
    // One line for each sub-MIP. The last fixes all that it holds.
    int first = 0;
    for (int number = 1; first < stages.size(); number++) {
      int end = Math.min(stages.size(), first + schedule.window());
      int fixed = end == stages.size() ? end : first + schedule.step();
      String line = "stage " + number + ": " + content(instance, stages.subList(first, fixed));
      if (fixed < end) {
        line += "; also integer, but not fixed: " + content(instance, stages.subList(fixed, end));
      }
      console.print(line);
      first = fixed;
    }
    if (schedules.size() > 1) {
      double mean =
          schedules.stream().mapToInt(each -> each.stages().size()).average().orElseThrow();
      String noun = schedule.root().isPresent() ? "roots" : "schedules";
      console.print(
          String.format(Locale.ROOT, "mean over %d %s: %.2f stages", schedules.size(), noun, mean));
    }
  }

  private static String content(Instance instance, List<Stage> stages) {
    List<String> parts = new ArrayList<>();
    part("day", stages, Stage::days, day -> (day + 1) + PlanText.date(instance, day))
        .ifPresent(parts::add);
    part("node", stages, Stage::nodes, instance::label).ifPresent(parts::add);
    part("edge", stages, Stage::edges, edge -> instance.edges().get(edge).id())
        .ifPresent(parts::add);
    return parts.isEmpty() ? "nothing" : String.join("; ", parts);
  }

  private static Optional<String> part(
      String noun,
      List<Stage> stages,
      Function<Stage, List<Integer>> items,
      Function<Integer, String> name) {
    List<String> names =
        stages.stream().flatMap(stage -> items.apply(stage).stream()).map(name).toList();
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            noun + (names.size() == 1 ? " " : "s ") + String.join(", ", names).replace('\n', ' '));
  }
}
