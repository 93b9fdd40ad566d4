package pcarp.workbench.cases;

import static java.util.Objects.requireNonNull;

import java.io.InputStream;
import java.util.List;
import pcarp.api.PcarpException;
import pcarp.workbench.store.CaseFolder;
import pcarp.workbench.store.CaseState;
import pcarp.workbench.store.CaseState.Inputs;
import pcarp.workbench.store.Manifest;

/**
 * A case to start from, as the manual shows it.
 *
 * @param files the track first
 */
public record Example(String name, String description, List<String> files, String options) {
  public static final List<Example> ALL =
      List.of(
          new Example(
              "Moorland",
              "11 stations and two vehicles, with weekends, holidays and possessions",
              List.of("moorland.xlsx", "moorland-possessions.csv", "moorland-holidays.csv"),
              "--speed=20 --transit-speed=50 --shift-cost=100 --first-day=2027-03-01 --off=sat,sun --possessions=moorland-possessions.csv --holidays=moorland-holidays.csv"),
          new Example(
              "Moorland with three programmes",
              "twelve weeks under a rule book, with vehicles that measure different things",
              List.of(
                  "moorland-classes.csv",
                  "moorland-rules.csv",
                  "moorland-fleet.csv",
                  "moorland.xlsx"),
              "--rules=moorland-rules.csv --fleet=moorland-fleet.csv --stations=moorland.xlsx --speed=30 --transit-speed=60 --shift-cost=100 --first-day=2027-03-01 --days=84 --off=sat,sun --margin=10%"),
          new Example(
              "Uplands",
              "a larger network, from a table of track and one of stations",
              List.of("uplands.csv", "uplands-stations.csv"),
              "--stations=uplands-stations.csv --vehicles=2 --range=8h --speed=25 --transit-speed=60 --first-day=2027-01-04 --workdays=mon-fri"));

  public static Example named(String name) {
    List<String> names = ALL.stream().map(Example::name).toList();
    return ALL.stream()
        .filter(example -> example.name.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () ->
                PcarpException.unknown(
                    "example", name, names, "Try " + String.join(" or ", names) + "."));
  }

  public CaseState copyInto(CaseFolder folder) {
    Inputs inputs = Inputs.NONE.withTrack(files.get(0)).withOptions(List.of(options.split(" ")));
    for (String file : files) {
      String path =
          folder.add(
              Manifest.NONE.placeOf(file),
              out -> {
                try (InputStream in = Example.class.getResourceAsStream("/examples/" + file)) {
                  requireNonNull(in).transferTo(out);
                }
              });
      inputs = inputs.withFile(file, path);
    }
    return CaseState.EMPTY.withInputs(inputs);
  }
}
