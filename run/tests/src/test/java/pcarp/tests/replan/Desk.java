package pcarp.tests.replan;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.analysis.Inspections;
import pcarp.api.analysis.ReplanOptions;
import pcarp.api.analysis.Replanning;
import pcarp.api.io.InstanceOptions;
import pcarp.api.io.Statement;
import pcarp.api.planner.Job;
import pcarp.api.planner.Outcome;
import pcarp.api.railway.Days;
import pcarp.api.railway.Railway;
import pcarp.lib.notation.DayText;
import pcarp.library.Pcarp;

/** A planner's folder and commands. Each plan is saved and read back, as between two commands. */
final class Desk {
  static final Pcarp PCARP = Pcarp.open();
  private static final Options BRIEFLY =
      Options.defaults().withStrategy("search").withThreads(1).withIterations(60);

  final List<String> notices = new CopyOnWriteArrayList<>();
  final Path folder;

  Desk(Path folder) {
    this.folder = folder;
  }

  /** Runs a seeded test, whose failure then tells what had happened and the last notices. */
  static void narrate(int seed, Path folder, List<String> story, BiConsumer<Integer, Desk> test) {
    Desk desk = new Desk(folder);
    try {
      test.accept(seed, desk);
    } catch (AssertionError | RuntimeException e) {
      story.addAll(desk.notices);
      throw new AssertionError("Seed " + seed + ", after\n" + String.join("\n", story), e);
    }
  }

  Path write(String name, String... lines) {
    return write(name, List.of(lines));
  }

  Path write(String name, List<String> lines) {
    try {
      return Files.write(folder.resolve(name), lines);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The text of a plan in the format that the name asks for. */
  String export(Plan plan, String name) {
    PCARP.documents().save(plan, folder.resolve(name));
    try {
      return Files.readString(folder.resolve(name));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  Instance read(Path track, InstanceOptions options) {
    return PCARP.documents().instance(track.toString(), folder, options, notices::add);
  }

  Plan solve(Path track, InstanceOptions options) {
    return saved(PCARP.planner().start(read(track, options), BRIEFLY, notices::add));
  }

  Replanning.Replan prepare(Plan plan, ReplanOptions options) {
    return PCARP.service(Replanning.class).prepare(plan, options, notices::add);
  }

  Plan replan(Plan plan, ReplanOptions options) {
    return saved(prepare(plan, options).start(BRIEFLY, notices::add));
  }

  private Plan saved(Job job) {
    Outcome outcome = job.await();
    Plan plan = outcome.plan().orElseThrow(() -> outcome.failure().orElseThrow());
    assertThat(outcome.failure()).isEmpty();
    return reopened(plan);
  }

  Plan reopened(Plan plan) {
    Path file = folder.resolve("plan.json");
    PCARP.documents().save(plan, file);
    Plan read = PCARP.documents().plan(file, misstatement -> assertThat(misstatement).isNull());
    assertThat(Railway.of(read.instance())).isEqualTo(Railway.of(plan.instance()));
    return read;
  }

  Statement due(Plan plan, Object today, int within) {
    return PCARP
        .service(Inspections.class)
        .due(plan, today.toString(), within, Optional.empty(), notices::add);
  }

  Statement compliance(Plan plan, Object from, Object to, boolean assumePlanned) {
    return PCARP
        .service(Inspections.class)
        .compliance(
            plan, from.toString(), to.toString(), Optional.empty(), assumePlanned, notices::add);
  }

  /** The first cells of each row of a statement's details, as in its CSV. */
  static List<String> rows(Statement statement, int cells) {
    return statement.details().rows().stream()
        .map(row -> String.join(",", row.stream().limit(cells).map(Object::toString).toList()))
        .toList();
  }

  /** The same of the cells under some headers. */
  static List<String> cells(Statement statement, String... columns) {
    List<String> header = statement.details().header();
    return statement.details().rows().stream()
        .map(
            row ->
                Stream.of(columns)
                    .map(column -> row.get(header.indexOf(column)).toString())
                    .collect(Collectors.joining(",")))
        .toList();
  }

  static List<LocalDate> dates(Instance instance) {
    return IntStream.range(0, instance.days())
        .mapToObj(day -> instance.dates().dateOf(day).orElseThrow())
        .toList();
  }

  /** The dates on which an edge is closed, written as a user would. */
  static String closed(Instance instance, String id) {
    return dates(instance, day -> instance.isClosed(instance.edgeIndex(id).orElseThrow(), day));
  }

  static String off(Instance instance, int vehicle) {
    return dates(instance, day -> instance.isOff(vehicle, day));
  }

  private static String dates(Instance instance, IntPredicate wanted) {
    List<LocalDate> all = dates(instance);
    return DayText.of(
        Days.ofDates(IntStream.range(0, all.size()).filter(wanted).mapToObj(all::get)));
  }
}
