package pcarp.strategy.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Plans that cool side by side, taking turns in one workspace. After each round, copies of the best
 * replace the worst. The broad shape of a plan sets early, so this is how a good shape is chosen.
 */
final class Population {
  private static final int ROUNDS = 60;
  private static final double REPLACED = 0.15;

  private static final class Member {
    final Snapshot routes;
    final double[] weights;
    double ruleWeight;
    double score;

    Member(Workspace space) {
      routes = new Snapshot(space.network);
      weights = new double[space.ledger.weight.length];
    }
  }

  private final Workspace space;
  private final List<Member> members = new ArrayList<>();
  private int turns;
  private double scores;
  private int samples;

  /** So many copies of what the workspace holds. */
  Population(Workspace space, int size) {
    this.space = space;
    while (members.size() < size) {
      members.add(save(new Member(space)));
    }
  }

  int size() {
    return members.size();
  }

  /**
   * Notes how the member in the workspace is doing, and gives the next its turn when that is due.
   */
  void observe(double score, double progress) {
    scores += score;
    samples++;
    if (progress * ROUNDS * size() < turns + 1) {
      return;
    }
    save(members.get(turns % size())).score = scores / samples;
    scores = 0;
    samples = 0;
    if (++turns % size() == 0) {
      select();
    }
    load(members.get(turns % size()));
  }

  /** Leaves the winner of the last round in the workspace. */
  void finish() {
    if (turns > 0) {
      load(members.get(0));
    }
  }

  private void select() {
    members.sort(Comparator.comparingDouble(member -> member.score));
    int replaced = (int) (REPLACED * size() + space.dice.fraction());
    for (int i = 0; i < replaced; i++) {
      load(members.get(i));
      save(members.get(size() - 1 - i));
    }
  }

  private Member save(Member member) {
    member.routes.take(space.table);
    System.arraycopy(space.ledger.weight, 0, member.weights, 0, member.weights.length);
    member.ruleWeight = space.rules.weight;
    return member;
  }

  private void load(Member member) {
    System.arraycopy(member.weights, 0, space.ledger.weight, 0, member.weights.length);
    space.rules.weight = member.ruleWeight;
    space.load(member.routes);
  }
}
