package pcarp.workbench.cases;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import pcarp.api.Options;
import pcarp.api.PcarpException;
import pcarp.lib.arguments.CalendarArguments;
import pcarp.lib.arguments.Caller;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.arguments.Parsers;
import pcarp.lib.arguments.ReplanArguments;
import pcarp.workbench.store.CaseFolder;
import pcarp.workbench.store.CaseState.Inputs;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.TypeConversionException;

/** Reads the shell's options for a case. A file that one names can only be one of the case's. */
public final class CaseOptions implements Caller {
  private static final Pattern OPTION = Pattern.compile("(?s)--[a-z][a-z-]*(=.*)?");
  private static final int MOST_OPTIONS = 10_000;

  /** What {@code replan} takes, besides the options of a solve. */
  public static final class Changes {
    @Mixin public ReplanArguments events = new ReplanArguments();
    @Mixin public CalendarArguments calendar = new CalendarArguments();
  }

  private final CaseFolder folder;
  private final Inputs inputs;
  private final Services services;
  private final Consumer<String> notices;

  CaseOptions(CaseFolder folder, Inputs inputs, Services services, Consumer<String> notices) {
    this.folder = folder;
    this.inputs = inputs;
    this.services = services;
    this.notices = notices;
  }

  public InstanceArguments shape() {
    return parse(new InstanceArguments(), inputs.options());
  }

  /** Unless they say otherwise, today is the plan's first day. */
  public Changes changes(List<String> words) {
    return parse(new Changes(), Stream.concat(Stream.of("--today=1"), words.stream()).toList());
  }

  /** Of an option that takes one value, the last holds. So a choice is simply added. */
  public <T> T parse(T arguments, List<String> words) {
    if (words.size() > MOST_OPTIONS) {
      throw PcarpException.badInput("There are more than " + MOST_OPTIONS + " options.");
    }
    for (String word : words) {
      if (!OPTION.matcher(word).matches()) {
        throw PcarpException.badInput(
            "\"" + word + "\" is no option. Write each as one text, such as --speed=20.");
      }
    }
    try {
      Parsers.around(arguments)
          .setOverwrittenOptionsAllowed(true)
          .registerConverter(Path.class, this::converted)
          .parseArgs(words.toArray(String[]::new));
      return arguments;
    } catch (ParameterException wrong) {
      throw Parsers.explain(wrong, "");
    }
  }

  private Path converted(String name) {
    try {
      return file(name);
    } catch (RuntimeException e) {
      throw new TypeConversionException(e.getMessage());
    }
  }

  public Path file(String name) {
    String relative = inputs.files().get(name);
    if (relative == null) {
      throw PcarpException.badInput("The case has no file \"" + name + "\". Add it first.");
    }
    return folder.path(relative);
  }

  public Path track() {
    return file(
        inputs
            .track()
            .orElseThrow(
                () ->
                    PcarpException.badInput(
                        "The case has no track yet. Add a workbook, a table or a map.")));
  }

  @Override
  public Path folder() {
    return folder.path("");
  }

  @Override
  public <T> T service(Class<T> type) {
    return services.get(type);
  }

  @Override
  public Options defaults(boolean asPublished) {
    return Options.defaults();
  }

  @Override
  public void notice(String text) {
    notices.accept(text);
  }
}
