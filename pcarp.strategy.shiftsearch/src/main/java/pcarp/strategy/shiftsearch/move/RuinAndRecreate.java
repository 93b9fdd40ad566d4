package pcarp.strategy.shiftsearch.move;

import java.util.SplittableRandom;
import pcarp.strategy.shiftsearch.state.IntList;
import pcarp.strategy.shiftsearch.state.ScheduledDay;
import pcarp.strategy.shiftsearch.state.Solution;
import pcarp.toolkit.TaskGraph;
import pcarp.toolkit.Visits;

/**
 * One step of the search, after slack induction by string removals (Christiaens and Vanden Berghe
 * 2020). Some steps first reshape the tours, and then mend what that has made late.
 */
public final class RuinAndRecreate {

  /** How often a step tries 2-opt. Most tries are dismissed at once. */
  private static final double TWO_OPT_RATE = 0.3;

  /** How often it reorders one shift. */
  private static final double REORDER_RATE = 0.4;

  /** How often it slides shifts by a day. */
  private static final double SLIDE_RATE = 0.03;

  /** How often it lets two vehicles trade days. */
  private static final double EXCHANGE_RATE = 0.01;

  /** How often it moves some nights by chance. */
  private static final double NIGHT_RATE = 0.05;

  /** How often the nights move to suit the ruined shifts, before they are mended. */
  private static final double EARLY_NIGHTS_RATE = 0.5;

  /** How often places are priced by the quickest paths, where those are not the cheapest. */
  private static final double HURRY_RATE = 0.3;

  /** How often it gives changed days back their baseline. */
  private static final double REINSTATE_RATE = 0.05;

  /** How often it does not spare unchanged shifts, even where a change is dear. */
  private static final double UNSPARING_RATE = 0.1;

  /** A reshaping that makes more tasks late than this is given up. */
  private static final int MOST_MENDED = 20;

  /** A step is given up once it is so many passes' cost above the threshold. */
  private static final double HOPELESS = 2;

  /** Within so many, the directions of its visits are optimised. */
  private static final double MARGIN = 1;

  private final Solution solution;
  private final TaskGraph graph;
  private final SplittableRandom random;
  private final StringRemoval removal;
  private final InsertionOrder order;
  private final GreedyInsertion insertion;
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

  private boolean justInTime;

  public RuinAndRecreate(Solution solution, SplittableRandom random) {
    this.solution = solution;
    this.random = random;
    graph = solution.graph();
    removal = new StringRemoval(solution, random);
    order = new InsertionOrder(solution, random);
    insertion = new GreedyInsertion(solution, random);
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
    ageingBefore = solution.longRunCost() - solution.objective();
    solution.setPricingByQuickest(
        solution.paths().metrics() > 1 && random.nextDouble() < HURRY_RATE);
    boolean kept = change(threshold, scale) && solution.penalisedCost() < threshold;
    if (kept) {
      solution.commit();
    } else {
      solution.undo();
    }
    return kept;
  }

  private boolean change(double threshold, double scale) {
    if (justInTime) {
      return changeWithinDays(threshold, scale);
    }
    double changeCost = solution.changeCost();
    if (changeCost > 0 && random.nextDouble() < REINSTATE_RATE) {
      removal.begin(true);
      IntList affected = reinstatement.someDays();
      for (int i = 0; i < affected.size(); i++) {
        removal.remove(affected.get(i));
      }
      return recreate(threshold, scale);
    }
    removal.begin(
        changeCost > 0
            && random.nextDouble() > Math.max(UNSPARING_RATE, Math.exp(-changeCost / scale)));
    int seed = seeds.draw();
    if (seed >= 0 && random.nextDouble() < REORDER_RATE) {
      return reordering.apply(seed, threshold - solution.penalisedCost());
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
    } else if (random.nextDouble() < NIGHT_RATE) {
      nightsMoved = true;
      seed = moveSomeNights(seed);
    }
    if (seed >= 0) {
      removal.removeAround(seed);
    }
    if (!nightsMoved && random.nextDouble() < EARLY_NIGHTS_RATE) {
      nights.improveTouched();
    }
    return recreate(threshold, scale);
  }

  /** Leaves the baseline's shifts and the days of all passes as they are. */
  private boolean changeWithinDays(double threshold, double scale) {
    removal.begin(true);
    int seed = seeds.inFreeShift();
    if (seed < 0) {
      return false;
    }
    if (random.nextDouble() < REORDER_RATE) {
      return reordering.apply(seed, threshold - solution.penalisedCost());
    }
    removal.removeAround(seed);
    if (random.nextDouble() < EARLY_NIGHTS_RATE) {
      nights.improveTouched();
    }
    return recreate(threshold, scale);
  }

  private boolean recreate(double threshold, double scale) {
    IntList removed = removal.removed();
    order.arrange(removed);
    for (int i = 0; i < removed.size(); i++) {
      insertion.insert(removed.get(i));
      if (solution.routingCost() > threshold - ageingBefore + HOPELESS * scale) {
        return false;
      }
    }
    nights.improveTouched();
    if (solution.penalisedCost() < threshold + MARGIN * scale) {
      orientation.improveTouched();
    }
    return true;
  }

  private boolean reshape(int seed, double allowance) {
    double draw = random.nextDouble();
    if (draw < TWO_OPT_RATE) {
      return seed >= 0 && twoOpt.apply(seed, allowance);
    }
    draw -= TWO_OPT_RATE;
    return draw < SLIDE_RATE
        ? slide.apply()
        : draw < SLIDE_RATE + EXCHANGE_RATE && exchange.apply();
  }

  /** Returns false if there are too many for their insertion to be worth trying. */
  private boolean removeLateAndClosedTasks() {
    IntList touched = solution.touched();
    for (int i = 0, count = touched.size(); i < count; i++) {
      ScheduledDay day = solution.at(touched.get(i));
      for (int position = day.size() - 1;
          position >= 0;
          position = Math.min(position, day.size()) - 1) {
        int task = Visits.task(day.visit(position));
        if (day.isClosed(task)
            || solution.calendar().lateDays(task) > 0
            || solution.calendar().isTooSoon(task)) {
          removal.remove(task);
        }
      }
      if (removal.removed().size() > MOST_MENDED) {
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
    int[] near = solution.problem().neighbours().nearStabling(day.morning());
    int[] stations =
        random.nextInt(4) == 0 || near.length == 0
            ? solution.problem().neighbours().stabling()
            : near;
    int node = stations[random.nextInt(stations.length)];
    ScheduledDay before = Nights.shiftBefore(solution, day);
    ScheduledDay after = day.isRest() ? Nights.shiftAfter(solution, day) : day;
    if (before != null && after != null && random.nextInt(4) > 0) {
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

  /** Gives a task the passes that it lacks, and commits that. */
  public void insert(int task) {
    insertion.insert(task);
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
      homeReturns.mend(vehicle);
    }
    nights.improveTouched();
    orientation.improveTouched();
    solution.commit();
  }
}
