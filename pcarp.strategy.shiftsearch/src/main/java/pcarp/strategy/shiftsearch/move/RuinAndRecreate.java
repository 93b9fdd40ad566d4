package pcarp.strategy.shiftsearch.move;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.problem.Parameters;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Score;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.Neighbours;
import pcarp.toolkit.RuinOperator;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * One step of the search, after slack induction by string removals (Christiaens and Vanden Berghe
 * 2020). Some steps first reshape the tours, and then mend what that has made late.
 */
public final class RuinAndRecreate {
  private final Parameters parameters;
  private final Solution solution;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final Operators operators;
  private final Removal removal;
  private final RuinOperator strings;
  private final InsertionOrder order;
  private final GreedyInsertion insertion;
  private final JointInsertion jointInsertion;
  private final NightChoice nights;
  private final Orientation orientation;
  private final TwoOpt twoOpt;
  private final ShiftReordering reordering;
  private final ShiftSlide slide;
  private final VehicleExchange exchange;
  private final SeedChoice seeds;
  private final HomeReturns homeReturns;
  private final Reinstatement reinstatement;

  /** What the lookahead charged when the step began. */
  private double ageingBefore;

  private boolean wasLate;
  private boolean justInTime;
  private boolean aiming = true;

  /** The operators that have had a part in the step. */
  private final List<String> used = new ArrayList<>();

  public RuinAndRecreate(Solution solution, SplittableRandom random, Operators operators) {
    this.operators = operators;
    this.solution = solution;
    this.random = random;
    parameters = solution.parameters();
    graph = solution.graph();
    removal = new Removal(solution, random);
    strings = new StringRemoval(parameters);
    order = new InsertionOrder(solution, random);
    insertion = new GreedyInsertion(solution, random);
    jointInsertion = new JointInsertion(solution, insertion, random);
    nights = new NightChoice(solution, new TransitShifts(solution, random));
    orientation = new Orientation(solution);
    twoOpt = new TwoOpt(solution, random);
    reordering = new ShiftReordering(solution, random);
    slide = new ShiftSlide(solution, random);
    exchange = new VehicleExchange(solution, random);
    seeds = new SeedChoice(solution, random);
    homeReturns = new HomeReturns(solution, random);
    reinstatement = new Reinstatement(solution, random);
  }

  /**
   * Changes the solution, and commits the change if its penalised cost is below a threshold.
   *
   * @param scale about what one pass costs
   */
  public boolean step(double threshold, double scale) {
    used.clear();
    if (!parameters.statistics) {
      return tryStep(threshold, scale);
    }
    double before = solution.penalisedCost();
    long began = System.nanoTime();
    boolean kept = tryStep(threshold, scale);
    double gain = kept ? before - solution.penalisedCost() : 0;
    operators.statistics.add(used, kept, gain, System.nanoTime() - began);
    return kept;
  }

  private boolean tryStep(double threshold, double scale) {
    ageingBefore = solution.longRunCost() - solution.objective();
    solution.setPricingByQuickest(
        solution.paths().metrics() > 1 && random.nextDouble() < parameters.quickestRate);
    boolean kept =
        solution.problem().hasTargets()
            ? changeWithTargets(threshold, scale)
            : change(threshold, scale) && solution.penalisedCost() < threshold;
    if (kept) {
      solution.commit();
    } else {
      solution.undo();
    }
    return kept;
  }

  /** Passes for the targets may take the room that a late task needs, so some steps do without. */
  private boolean changeWithTargets(double threshold, double scale) {
    Score before = solution.score(solution.penalisedCost());
    wasLate = solution.isLate();
    insertion.setAiming(aiming && !(wasLate && random.nextDouble() < parameters.aimlessRate));
    boolean changed = change(threshold, scale);
    insertion.setAiming(aiming);
    return changed
        && solution.score(solution.penalisedCost()).excessOver(before) < threshold - before.cost();
  }

  private boolean change(double threshold, double scale) {
    if (justInTime) {
      return changeWithinDays(threshold, scale);
    }
    double changeCost = solution.changeCost();
    if (changeCost > 0 && random.nextDouble() < parameters.reinstateRate) {
      removal.begin(true);
      used.add("reinstate baseline");
      IntList affected = reinstatement.someDays();
      for (int i = 0; i < affected.size(); i++) {
        removal.remove(affected.get(i));
      }
      return recreate(false, threshold, scale);
    }
    removal.begin(
        changeCost > 0
            && random.nextDouble()
                > Math.max(parameters.unsparingRate, Math.exp(-changeCost / scale)));
    int seed = seeds.draw();
    if (seed >= 0 && random.nextDouble() < parameters.reorderRate) {
      return reorder(seed, threshold);
    }
    if (seed >= 0
        && solution.problem().isLongHorizon()
        && random.nextDouble() < parameters.focusRate) {
      removal.focusOn(seed);
      return ruin(seed) && recreate(true, threshold, scale);
    }
    boolean nightsMoved = false;
    if (reshape(seed, threshold - solution.penalisedCost() + scale)) {
      nights.improveTouched();
      if (solution.penalisedCost() < threshold) {
        return true;
      }
      if (!removeLateAndClosedTasks()) {
        return false;
      }
    } else if (random.nextDouble() < parameters.nightRate) {
      nightsMoved = true;
      used.add("move nights");
      seed = moveSomeNights(seed);
    }
    return (seed < 0 || ruin(seed)) && recreate(!nightsMoved, threshold, scale);
  }

  /** Leaves the baseline's shifts and the days of all passes as they are. */
  private boolean changeWithinDays(double threshold, double scale) {
    removal.begin(true);
    int seed = seeds.inFreeShift();
    if (seed < 0) {
      return false;
    }
    if (random.nextDouble() < parameters.reorderRate) {
      return reorder(seed, threshold);
    }
    return ruin(seed) && recreate(true, threshold, scale);
  }

  private boolean reorder(int seed, double threshold) {
    used.add("reorder shift");
    return reordering.apply(seed, threshold - solution.penalisedCost());
  }

  private boolean ruin(int seed) {
    removal.setSeed(seed);
    Operators.Deployed plugin = operators.draw(random, parameters.pluginRate);
    used.add(plugin == null ? "string removal" : plugin.name());
    if (plugin != null) {
      return operators.apply(plugin, removal);
    }
    strings.ruin(removal);
    return true;
  }

  private boolean recreate(boolean mayMoveNightsFirst, double threshold, double scale) {
    if (mayMoveNightsFirst && random.nextDouble() < parameters.earlyNightsRate) {
      nights.improveTouched();
    }
    IntList removed = removal.removed();
    order.arrange(removed);
    for (int i = 0; i < removed.size(); i++) {
      jointInsertion.insert(removed.get(i), true);
      if (solution.routingCost() + settledTargetCost(i + 1)
          > threshold - ageingBefore + parameters.abandonMargin * scale) {
        return false;
      }
    }
    nights.improveTouched();
    if (solution.penalisedCost() < threshold + parameters.orientMargin * scale) {
      orientation.improveTouched();
    }
    return true;
  }

  /** What the targets cost, but for those of the removed tasks from some position on. */
  private double settledTargetCost(int position) {
    if (!solution.problem().hasTargets() || wasLate) {
      return 0;
    }
    double cost = solution.targetCost();
    for (int i = position; i < removal.removed().size(); i++) {
      cost -= solution.calendar().targetCost(removal.removed().get(i));
    }
    return cost;
  }

  private boolean reshape(int seed, double allowance) {
    double draw = random.nextDouble();
    if (draw < parameters.twoOptRate) {
      return noted("reverse part", seed >= 0 && twoOpt.apply(seed, allowance));
    }
    draw -= parameters.twoOptRate;
    return draw < parameters.slideRate
        ? noted("slide shifts", slide.apply())
        : draw < parameters.slideRate + parameters.exchangeRate
            && noted("exchange vehicles", exchange.apply());
  }

  private boolean noted(String operator, boolean applied) {
    if (applied) {
      used.add(operator);
    }
    return applied;
  }

  /** Returns false if there are too many for their insertion to be worth trying. */
  private boolean removeLateAndClosedTasks() {
    IntList touched = solution.touched();
    for (int i = 0, count = touched.size(); i < count; i++) {
      ScheduledDay day = solution.at(touched.get(i));
      for (int position = day.isPinned() ? -1 : day.size() - 1;
          position >= 0;
          position = Math.min(position, day.size()) - 1) {
        int task = Visits.task(day.visit(position));
        if (day.isClosed(task)
            || solution.calendar().lateDays(task) > 0
            || solution.calendar().isTooSoon(task)) {
          removal.remove(task);
        }
      }
      if (removal.removed().size() > parameters.mostRepaired) {
        return false;
      }
    }
    return true;
  }

  /** Moves a few nights in a row to another station, and returns a task to ruin around. */
  private int moveSomeNights(int seed) {
    ScheduledDay day = seeds.anyDay();
    if (day.isOff()) {
      return seed;
    }
    if (homeReturns.hasHome(day.vehicle()) && random.nextBoolean()) {
      homeReturns.comeHomeBefore(day);
      return day.size() == 0 ? seed : Visits.task(day.visit(0));
    }
    if (day.isFree() && day.isOverlong()) {
      solution.touch(day);
    }
    Neighbours neighbours = solution.problem().neighbours();
    int[] near = neighbours.nearStabling(day.morning());
    boolean anywhere = random.nextInt(parameters.farNightOneIn) == 0 || near.length == 0;
    int[] stations = anywhere ? neighbours.stabling() : near;
    int node = stations[random.nextInt(stations.length)];
    ScheduledDay before = Nights.shiftBefore(solution, day);
    ScheduledDay after = day.isRest() ? Nights.shiftAfter(solution, day) : day;
    if (before != null && after != null && random.nextInt(parameters.partStayOneIn) > 0) {
      Nights.move(solution, before, after, node);
    } else {
      for (ScheduledDay at = day; random.nextInt(3) > 0; at = at.next()) {
        solution.setMorning(at, node);
      }
    }
    return after == null || after.size() == 0 ? seed : Visits.task(after.visit(0));
  }

  /** Whether passes in an open horizon keep to the days on which they fall due. */
  public void setJustInTime(boolean value) {
    justInTime = value;
    insertion.setJustInTime(value);
  }

  /** Whether the days of passes are chosen to meet the targets too. */
  public void setAiming(boolean value) {
    aiming = value;
    insertion.setAiming(value);
  }

  /** Gives a task the passes that it lacks, and commits that. */
  public void insert(int task) {
    jointInsertion.insert(task, false);
    nights.improveTouched();
    solution.commit();
  }

  /** Takes a task out of a day, and out of the others but those of the baseline. */
  public void dropPass(ScheduledDay day, int task) {
    solution.remove(day, task);
    removal.begin(true);
    removal.remove(task);
  }

  /** Gives every day its shift of the baseline, and does not commit. */
  public void followBaseline() {
    reinstatement.allDays();
  }

  /** Brings the vehicles home, improves the days that have changed, and commits them. */
  public void tidy() {
    for (int vehicle = 0; vehicle < graph.instance().vehicles(); vehicle++) {
      homeReturns.repair(vehicle);
    }
    nights.improveTouched();
    orientation.improveTouched();
    solution.commit();
  }
}
