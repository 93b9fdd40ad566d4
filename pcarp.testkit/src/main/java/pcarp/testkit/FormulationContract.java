package pcarp.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import pcarp.api.Check;
import pcarp.api.Instance;
import pcarp.api.Options;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Status;
import pcarp.api.mip.Domain;
import pcarp.api.mip.Mip;
import pcarp.api.mip.MipResult;
import pcarp.api.mip.MipTask;
import pcarp.api.mip.Model;
import pcarp.api.mip.Session;
import pcarp.api.mip.Variable;
import pcarp.api.plugin.Formulation;
import pcarp.api.plugin.Solver;

/**
 * What every formulation must do. Extend it in a test, and supply yours. It is tested with the
 * features that it declares, and never without those that it requires.
 */
public abstract class FormulationContract {
  private static final int SEEDS = 80;

  protected FormulationContract() {}

  protected abstract Formulation formulation();

  /**
   * The test that needs a solver: on seeded tiny instances the MIP has the optimum of exhaustive
   * search, and no solution where that finds no plan.
   */
  public static void assertAgreesWithExhaustiveSearch(
      Formulation formulation, Solver solver, Options options, int seeds) {
    for (Instance instance : TinyProblem.instancesFor(formulation, formulation.rules(), seeds)) {
      Optional<Plan> optimum = ExhaustiveSearch.optimum(instance, formulation.closing());
      Model model = formulation.build(instance, options);
      try (Session session = solver.open(model.mip(), options)) {
        MipResult result = session.solve(MipTask.over(model.mip().domain()));
        assertEquals(
            optimum.isPresent() ? Status.OPTIMAL : Status.INFEASIBLE,
            result.status(),
            instance.toString());
        if (optimum.isPresent()) {
          assertEquals(optimum.get().objective(), result.objective(), 1e-4, instance.toString());
          assertStandsFor(
              instance, optimum.get().objective(), formulation, model.routes(result.values()));
        }
      }
    }
  }

  @Test
  public void aBestPlanIsASolutionOfTheSameCostAndComesBackAsRoutes() {
    for (Instance instance :
        TinyProblem.instancesFor(formulation(), formulation().rules(), SEEDS)) {
      ExhaustiveSearch.optimum(instance, formulation().closing()).ifPresent(this::assertIsSolution);
    }
  }

  /** Rows that only tighten must not cut off a late plan, which a start may well be. */
  @Test
  public void everyValidPlanIsASolutionHoweverPoor() {
    for (TinyProblem problem : TinyProblem.of(formulation())) {
      assertRandomPlansAreSolutions(problem.instances(formulation(), formulation().rules(), SEEDS));
    }
  }

  private void assertRandomPlansAreSolutions(List<Instance> instances) {
    int valid = 0;
    for (int seed = 0; seed < instances.size(); seed++) {
      Instance instance = instances.get(seed);
      SplittableRandom random = new SplittableRandom(seed);
      for (int draw = 0; draw < 40; draw++) {
        List<Route> routes = RandomRoutes.draw(instance, random);
        Plan plan = Plan.of(instance, formulation().closing(), routes);
        if (plan.check().isValid()) {
          assertIsSolution(plan);
          valid++;
        }
      }
    }
    assertTrue(valid > 0, "no valid plan was drawn");
  }

  @Test
  public void movesAndRestsSayWhenAndWhereTheyAre() {
    for (TinyProblem problem : TinyProblem.of(formulation())) {
      assertSaysWhenAndWhere(problem.example(formulation()));
      problem
          .instances(formulation(), formulation().rules(), SEEDS)
          .forEach(this::assertSaysWhenAndWhere);
    }
  }

  private void assertSaysWhenAndWhere(Instance instance) {
    for (Variable variable : formulation().build(instance, Options.defaults()).mip().variables()) {
      String subject = variable + " on " + instance;
      boolean move = variable.kind() == Variable.Kind.MOVE;
      if (move || variable.kind() == Variable.Kind.REST) {
        assertIndex("day", variable.day(), instance.days(), subject);
        if (move) {
          assertIndex("edge", variable.edge(), instance.edges().size(), subject);
        }
        if (!move || variable.node() != Variable.NONE) {
          assertIndex("node", variable.node(), instance.nodes().size(), subject);
        }
      }
    }
  }

  private static void assertIndex(String what, int index, int count, String subject) {
    assertTrue(index >= 0 && index < count, "no such " + what + ": " + subject);
  }

  private void assertIsSolution(Plan plan) {
    String subject = plan.routes() + " on " + plan.instance();
    for (boolean asPublished : new boolean[] {false, true}) {
      Model model =
          formulation().build(plan.instance(), Options.defaults().withAsPublished(asPublished));
      Mip mip = model.mip();
      Domain domain = mip.domain();
      double[] values = model.values(plan.routes());
      for (int variable = 0; variable < values.length; variable++) {
        double value = values[variable];
        assertTrue(
            value >= domain.lower(variable)
                && value <= domain.upper(variable)
                && (!domain.isInteger(variable) || value == Math.rint(value)),
            mip.variables().get(variable) + " is " + value + " for " + subject);
      }
      mip.brokenRow(values)
          .ifPresent(row -> fail("a " + mip.family(row) + " row cuts off " + subject));
      // In shifts a model may drop needless crossings, and inspect where that takes no longer.
      double cost = mip.objective(values);
      double allowed =
          plan.instance().inShifts() ? Math.min(cost, plan.objective()) : plan.objective();
      assertEquals(allowed, cost, 1e-6, subject);
      assertStandsFor(plan.instance(), cost, formulation(), model.routes(values));
    }
  }

  private static void assertStandsFor(
      Instance instance, double cost, Formulation formulation, List<Route> routes) {
    Check check = Check.of(instance, formulation.closing(), routes);
    assertEquals(List.of(), check.brokenRules(), instance.toString());
    assertEquals(cost, check.objective(), 1e-6, instance.toString());
  }
}
