package pcarp.strategy.shiftsearch.problem;

import pcarp.api.Options;

/**
 * The rates, weights, temperatures and shares of the budget that tune the search. Each is a
 * setting: {@code --set shift-search.two-opt-rate=0.2}. Immutable.
 */
public final class Parameters extends SettingReader {
  // Tasks
  public final int unmergedEdges =
      count("unmerged-edges", 200, "the most inspected edges of which none are merged");
  public final double taskShare =
      share("task-share", 0.15, "the longest task of several edges, in ranges");
  public final double fineTaskShare =
      share("fine-task-share", 0.05, "the longest task in the last polish");
  public final double agePrice =
      amount("age-price", 1.6, "the price of a period of age in a rolling horizon, in passes");

  // The budget of a cycle. Steps are for each task, and an end is a share of the budget.
  public final double fullSteps =
      amount("full-steps", 500, "the steps after which annealing gains little more");
  public final double openingShare =
      share("opening-share", 0.03, "the budget of a first short polish");
  public final double openingSteps =
      amount("opening-steps", 30, "the steps of a first short polish");
  public final double postmanShare =
      share("postman-share", 0.15, "the budget of a start from the postman tour");
  public final int quickTasks = count("quick-tasks", 250, "the most tasks for quick starts");
  public final double quickSteps = amount("quick-steps", 70, "the steps of a quick start");
  public final double firstQuickEnd =
      share("first-quick-end", 0.3, "the end of the first quick start");
  public final double quickMarkup =
      amount("quick-markup", 1.025, "the plan's cost, in tours, below which quick starts go on");
  public final double quickEnd =
      share("quick-end", 0.35, "the end of the quick starts, if there were enough");
  public final int quickStarts = count("quick-starts", 10, "how many quick starts are enough");
  public final double lastQuickEnd =
      share("last-quick-end", 0.8, "the end of too few quick starts");
  public final double startsEnd = share("starts-end", 0.6, "the end of the fresh starts");
  public final double reheatEnd = share("reheat-end", 0.9, "the end of all but the last polish");

  // The budget of an open horizon
  public final double trialShare =
      share("trial-share", 0.1, "the budget of each kind of start on trial");
  public final double openStartsEnd =
      share("open-starts-end", 0.45, "the end of the starts in an open horizon");
  public final double openReheatEnd =
      share("open-reheat-end", 0.8, "the end of all but the last polish in an open horizon");
  public final double openSteps =
      amount("open-steps", 150, "the steps of a start in an open horizon");
  public final double firstDueSteps =
      amount("first-due-steps", 3, "the steps of a first plan that is just in time");
  public final int repairSteps =
      count("repair-steps", 300, "the steps in all that may make a first plan valid");
  public final double repairTaskSteps =
      amount("repair-task-steps", 0.5, "the steps for each task that may make a first plan valid");

  // A long horizon
  public final double routerMoves =
      amount("router-moves", 300, "the moves for each visit when a shift is routed");
  public final double routingWeight =
      amount("routing-weight", 4, "the weight while whole shifts are routed, in shifts");
  public final int firstRounds =
      count("first-rounds", 1, "the further rounds of routing for a first plan");
  public final int startRounds =
      count("start-rounds", 6, "the rounds of routing when a rota is carried on");
  public final int epochRounds = count("epoch-rounds", 2, "the rounds of routing in an epoch");
  public final double firstEpochShare =
      share("first-epoch-share", 0.2, "the share of the epochs' budget for the first");
  public final double hotEpochShare =
      share("hot-epoch-share", 0.75, "the share of the rest for the hot epoch");
  public final double rotaMarkup =
      amount("rota-markup", 1, "the cost of a rota, in tours, above which other starts are tried");
  public final double cycleShare =
      share("cycle-share", 0.3, "the budget of a cycle that is to be unrolled");
  public final double lateShare =
      rate(
          "late-share",
          0.03,
          "the most tasks that may be late in a year that is searched by shifts");
  public final double focusRate =
      rate("focus-rate", 0.75, "how often a step keeps to some days of a long horizon");
  public final CoolingSchedule rota =
      cooling("rota", 0.6, 0.03, "in the hot epoch of a long horizon");

  public final double repairShare =
      share("repair-share", 0.1, "the most of the budget for the late days of a valid first plan");
  public final double firstPlanEnd =
      share("first-plan-end", 0.2, "the end of the tries for a better first plan");

  // The master tour
  public final double firstTourSteps =
      amount("first-tour-steps", 1, "the steps of the first plan's tour");
  public final double tourShare =
      share("tour-share", 0.45, "the share of a start for a tour of several laps");
  public final double tourSteps = amount("tour-steps", 70, "the steps of a tour of several laps");
  public final double oneLapShare =
      share("one-lap-share", 0.15, "the share of a start for a tour of one lap");
  public final double oneLapSteps = amount("one-lap-steps", 14, "the steps of a tour of one lap");
  public final int tourExchanges =
      count("tour-exchanges", 5, "the tries of 2-opt and Or-opt in a step on the tour");
  public final int tourNear =
      count("tour-near", 10, "the near tasks to which a move on the tour may join a task");
  public final int tourMoved =
      count("tour-moved", 30, "the most tasks that Or-opt moves in the tour");
  public final int tourPlaces =
      count("tour-places", 6, "the near tasks beside which the tour may take a task");
  public final int tourString =
      length("tour-string", 6, "the longest string that is taken out of the tour");
  public final int tourStrings =
      length("tour-strings", 3, "the most strings that are taken out of the tour");

  // Its split into days
  public final double splitShare =
      share("split-share", 0.35, "the share of a start for the tour with its split");
  public final double splitSteps =
      amount("split-steps", 200, "the steps of the tour with its split");
  public final int splitTasks =
      count("split-tasks", 1_000, "the most tasks for a split at each step");
  public final double reopenRate =
      rate("reopen-rate", 0.05, "how often the tour is opened at another cut");
  public final double splitMargin =
      amount("split-margin", 2, "the excess travel, in temperatures, that is still split");
  public final double longestDay =
      amount("longest-day", 1.35, "the longest day of a split, in ranges");
  public final double spareDays =
      amount("spare-days", 1.1, "the days of the vehicles in use for each of the tour");
  public final double spareTime =
      amount("spare-time", 1.15, "the time of the vehicles in use for that of the tour");

  // The moves
  public final double reorderRate =
      rate("reorder-rate", 0.4, "how often a step reorders one shift");
  public final int reorderTries =
      count("reorder-tries", 30, "the changes drawn to reorder a shift");
  public final double twoOptRate =
      rate("two-opt-rate", 0.3, "how often a step tries 2-opt across nights");
  public final int twoOptNear = count("two-opt-near", 10, "the near tasks at which 2-opt may end");
  public final double twoOptOvertime =
      amount("two-opt-overtime", 0.2, "the most overtime that 2-opt tries, in ranges");
  public final double slideRate =
      rate("slide-rate", 0.03, "how often a step slides shifts by a day");
  public final int slideVisits = count("slide-visits", 600, "the most visits that slide together");
  public final int looseSlideOneIn =
      count("loose-slide-one-in", 4, "the slides of which one may make tasks late");
  public final double exchangeRate =
      rate("exchange-rate", 0.01, "how often two vehicles trade days");
  public final int mostRepaired =
      count("most-repaired", 20, "the most tasks that a move of whole shifts may make late");
  public final double nightRate =
      rate("night-rate", 0.05, "how often a step moves nights by chance");
  public final int farNightOneIn =
      count("far-night-one-in", 4, "the moves of nights of which one goes to any station");
  public final int partStayOneIn =
      count("part-stay-one-in", 4, "the moves of nights of which one parts a stay");
  public final int reinstateDraws =
      count("reinstate-draws", 8, "the draws for a day to get its baseline back");
  public final double reinstateRate =
      rate("reinstate-rate", 0.05, "how often days get their baseline back");
  public final double reinstateMoreRate =
      rate("reinstate-more-rate", 0.6, "how often the next day gets its baseline back too");

  // Ruin
  public final int troubleOneIn =
      count("trouble-one-in", 4, "the steps of which one seeks a late or overlong place");
  public final int troubleDraws =
      count("trouble-draws", 30, "the draws for a late or overlong place");
  public final int changedDraws = count("changed-draws", 20, "the draws for a changed shift");
  public final double changedRate =
      rate("changed-rate", 0.8, "how often a step seeks a shift that is changed already");
  public final double unsparingRate =
      rate("unsparing-rate", 0.1, "how often, at least, unchanged shifts are ruined");
  public final double pluginRate = rate("plugin-rate", 0.25, "how often a deployed operator ruins");
  public final double meanRemoved =
      amount("mean-removed", 10, "the mean tasks removed, if each has one pass");
  public final int longestString =
      length("longest-string", 10, "the most visits in a removed string");
  public final double splitStringRate =
      rate("split-string-rate", 0.3, "how often a string keeps its middle");
  public final double secondStringRate =
      rate("second-string-rate", 0.3, "how often a shift may lose a second string");
  public final double earlyNightsRate =
      rate("early-nights-rate", 0.5, "how often nights move to suit the ruined shifts");

  // Recreate
  public final int nearTasks =
      count("near-tasks", 14, "the near tasks whose shifts are priced for a task");
  public final int fewTasks =
      count("few-tasks", 40, "the most tasks for which all days are always priced");
  public final double allDaysRate =
      rate("all-days-rate", 0.03, "how often all days are priced anyway");
  public final double allDaysTasks =
      amount("all-days-tasks", 150, "the tasks above which all days are priced less often");
  public final int blinkOneIn = count("blink-one-in", 100, "the places of which one is overlooked");
  public final int shortShift =
      count("short-shift", 16, "the most visits for which every place is priced");
  public final double quickestRate =
      rate("quickest-rate", 0.3, "how often places are priced by the quickest paths");
  public final double anyTurnsRate =
      rate("any-turns-rate", 0.3, "how often the requirements of a task take turns by chance");
  public final double aimlessRate =
      rate("aimless-rate", 0.3, "how often a step on a late plan ignores the targets");
  public final double abandonMargin =
      amount("abandon-margin", 2, "the excess, in passes, at which a step is given up");
  public final double orientMargin =
      amount("orient-margin", 1, "the excess, in passes, that better directions may save");

  // Penalties. A weight is the price of a range of overtime.
  public final double overtimeStep =
      share("overtime-step", 0.005, "the share of a range that is added to any overtime");
  public final double overtimeConvexity =
      amount("overtime-convexity", 4, "how much dearer overtime is in one shift than in many");
  public final double splitWeight =
      amount("split-weight", 1.2, "the weight when a tour is split, in shifts");
  public final double firstWeight =
      amount("first-weight", 2, "the weight with which annealing starts, in shifts");
  public final double dueWeight =
      amount("due-weight", 2000, "the weight while passes come just in time");
  public final double breachWeight =
      amount("breach-weight", 1000, "the price of any other broken rule, in weights");
  public final double leastWeight = amount("least-weight", 2, "the least weight, in shift costs");
  public final double firstCap =
      amount("first-cap", 2, "the cap on the weight at first, in shifts");
  public final double lastCap = amount("last-cap", 10, "the cap on the weight at last, in shifts");
  public final double weightReach =
      amount("weight-reach", 10, "the powers of e by which the weight can move in a run");
  public final double weightStep =
      share("weight-step", 0.004, "the least power of e by which the weight moves at once");
  public final double validRate =
      rate("valid-rate", 0.3, "the share of steps that should end nearly valid");
  public final double overlongShare =
      share("overlong-share", 0.1, "the share of shifts that may be overlong at first");
  public final double overlongEnd =
      share("overlong-end", 0.6, "the share of a run after which no shift may be overlong");
  public final double capEnd =
      share("cap-end", 0.75, "the share of a run after which an invalid one has no cap");
  public final double overloadedCapEnd =
      share(
          "overloaded-cap-end", 0.2, "the share of a run after which an overloaded one has no cap");
  public final double overloadedShare =
      share("overloaded-share", 0.3, "the share of overlong shifts that overloads a run");
  public final double uncappedSpeed =
      amount("uncapped-speed", 8, "how much faster the weight moves with no cap");
  public final double surchargeRate =
      rate("surcharge-rate", 0.3, "the rise of surcharges in a step for each task");
  public final double leastRise = share("least-rise", 0.03, "the least rise of surcharges");
  public final double mostRise = share("most-rise", 0.3, "the most rise of surcharges");
  public final double surchargeDecay =
      rate("surcharge-decay", 0.1, "how fast surcharges fade, as a share of their rise");
  public final double mostSurcharge =
      amount("most-surcharge", 100, "the most by which surcharges multiply a weight");
  public final double rebate = rate("rebate", 0.5, "the rebate on an empty shift, in shift costs");
  public final double rebateFade =
      share("rebate-fade", 0.2, "the last share of a run, in which the rebate fades");
  public final double lateHeatEnd =
      share("late-heat-end", 0.9, "the share of a run in which late days heat it");

  // A backlog
  public final double backlogShare =
      share("backlog-share", 0.7, "the share of a start for the order of a backlog");
  public final double backlogSteps =
      amount("backlog-steps", 5000, "the steps on the order of a backlog");
  public final double backlogRoundSteps =
      amount("backlog-round-steps", 200, "the steps between two perturbations of a backlog");
  public final double backlogTolerance =
      rate("backlog-tolerance", 0.03, "by what share a first round on a backlog may end dearer");
  public final int backlogNear =
      count("backlog-near", 16, "the near tasks to which a move in a backlog may join a task");
  public final double backlogAnywhereRate =
      rate("backlog-anywhere-rate", 0.1, "how often a move in a backlog takes any place");
  public final double backlogTwoOptRate =
      rate("backlog-two-opt-rate", 0.3, "how often a move in a backlog is 2-opt");
  public final int backlogMoved = count("backlog-moved", 100, "the most tasks moved in a backlog");
  public final double backlogDetour =
      amount("backlog-detour", 0.4, "the most transit added to a backlog, in ranges");
  public final double laterInShift =
      rate("later-in-shift", 0.3, "the late days for coming last in a shift");
  public final int forbiddenDays =
      count("forbidden-days", 10, "the late days for coming on a forbidden day");
  public final double fittingSteps =
      amount("fitting-steps", 3, "the steps that fit a backlog's order to the rules");
  public final double fittingGain =
      share("fitting-gain", 0.01, "the gain for which a backlog is fitted again");
  public final double travelShare =
      share("travel-share", 0.05, "the share of travel above which a late plan is annealed");

  // Temperatures, in the cost of a pass
  public final CoolingSchedule tour = cooling("tour", 0.5, 0.03, "for the master tour");
  public final CoolingSchedule split = cooling("split", 0.5, 0.1, "for the tour with its split");
  public final CoolingSchedule fresh = cooling("fresh", 1.4, 0.06, "after a tour of one lap");
  public final CoolingSchedule laps = cooling("laps", 0.77, 0.06, "after a tour of several laps");
  public final CoolingSchedule quick = cooling("quick", 0.27, 0.05, "in a quick start");
  public final CoolingSchedule reheat = cooling("reheat", 0.5, 0.06, "from the best plan");
  public final CoolingSchedule polish = cooling("polish", 0.15, 0.02, "in a polish");
  public final CoolingSchedule backlog =
      cooling("backlog", 0.8, 0.2, "for a backlog, in late days");
  public final double rebateTemperature =
      amount("rebate-temperature", 0.4, "the least first temperature with a rebate");

  public final boolean statistics =
      flag("statistics", "whether each operator's calls and gains are shown");

  /** Throws a {@link PcarpException} for a value that a setting does not take. */
  public Parameters(Options options) {
    super(options);
  }
}
