package pcarp.workbench.endpoint;

import java.util.List;
import java.util.Optional;
import pcarp.api.io.PlanWriter;
import pcarp.api.planner.Listing;
import pcarp.api.planner.Planner;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;
import pcarp.workbench.cases.Example;
import pcarp.workbench.cases.Services;
import pcarp.workbench.http.Request;

/** What a client can choose from now. */
record Catalog(
    List<Listing> strategies,
    List<Listing> solvers,
    List<Listing> models,
    List<Listing> examples,
    List<String> formats,
    int uploadBytes) {
  static Catalog of(Services services) {
    Planner planner = services.get(Planner.class);
    return new Catalog(
        planner.strategies(),
        planner.plugins(Solver.class),
        planner.plugins(Formulation.class),
        Example.ALL.stream()
            .map(example -> new Listing(example.name(), example.description(), Optional.empty()))
            .toList(),
        planner.names(PlanWriter.class),
        Request.MOST_UPLOAD_BYTES);
  }
}
