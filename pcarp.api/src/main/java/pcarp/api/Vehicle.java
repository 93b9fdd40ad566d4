package pcarp.api;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** One vehicle of a named fleet. Stations are given by their ids. Immutable. */
public final class Vehicle {
  /**
   * Where a vehicle must return to.
   *
   * @param every of any so many nights running, it spends one there
   */
  public record Home(String station, int every) {
    /** Of how many nights to come one must be spent there, after so many away; at least 1. */
    public int within(int away) {
      return Math.max(1, every - away);
    }
  }

  private record Parts(
      String name,
      Optional<String> kind,
      OptionalDouble range,
      Optional<String> start,
      Optional<String> end,
      Optional<Home> home,
      List<Integer> daysOff,
      int away) {}

  private final Parts parts;

  private Vehicle(Parts parts) {
    this.parts = parts;
  }

  /** A vehicle with the instance's range, which may be anywhere on any day. */
  public static Vehicle named(String name) {
    if (name.isBlank()) {
      throw PcarpException.badInput("A vehicle needs a name.");
    }
    return new Vehicle(
        new Parts(
            name,
            Optional.empty(),
            OptionalDouble.empty(),
            Optional.empty(),
            Optional.empty(),
            Optional.empty(),
            List.of(),
            0));
  }

  /** This vehicle, of a kind that {@link Edge#only} may name. */
  public Vehicle withKind(String kind) {
    return new Vehicle(
        new Parts(name(), Optional.of(kind), range(), start(), end(), home(), daysOff(), away()));
  }

  public Vehicle withRange(double time) {
    OptionalDouble range = OptionalDouble.of(Limits.positive("range of " + name(), time));
    return new Vehicle(new Parts(name(), kind(), range, start(), end(), home(), daysOff(), away()));
  }

  /** This vehicle, at a station on the first morning. */
  public Vehicle withStart(String station) {
    return new Vehicle(
        new Parts(name(), kind(), range(), Optional.of(station), end(), home(), daysOff(), away()));
  }

  /** This vehicle, at a station on the last night of an open horizon. */
  public Vehicle withEnd(String station) {
    return new Vehicle(
        new Parts(
            name(), kind(), range(), start(), Optional.of(station), home(), daysOff(), away()));
  }

  /** This vehicle, free to end anywhere. */
  public Vehicle withoutEnd() {
    return new Vehicle(
        new Parts(name(), kind(), range(), start(), Optional.empty(), home(), daysOff(), away()));
  }

  /** This vehicle, which spends one of any so many nights running at a station. */
  public Vehicle withHome(String station, int every) {
    if (every < 1) {
      throw PcarpException.badInput(
          name() + " is to be home every " + every + " nights. That must be 1 or more.");
    }
    Optional<Home> home = Optional.of(new Home(station, every));
    return new Vehicle(new Parts(name(), kind(), range(), start(), end(), home, daysOff(), away()));
  }

  /** This vehicle, which must rest on these days, counted from 1 as in files. */
  public Vehicle withDaysOff(Collection<Integer> days) {
    List<Integer> sorted = List.copyOf(new TreeSet<>(days));
    return new Vehicle(new Parts(name(), kind(), range(), start(), end(), home(), sorted, away()));
  }

  /** This vehicle, which has spent so many nights running away from its home before day 1. */
  public Vehicle withAway(int nights) {
    int away = Limits.count("nights that " + name() + " has been away", nights, 0, Limits.MAX_SPAN);
    return new Vehicle(new Parts(name(), kind(), range(), start(), end(), home(), daysOff(), away));
  }

  /**
   * The nights running that it has spent away from its home before day 1, last night included. It
   * has no effect in a cycle, or without a home.
   */
  public int away() {
    return parts.away;
  }

  public String name() {
    return parts.name;
  }

  public Optional<String> kind() {
    return parts.kind;
  }

  /** Its own range; empty where the instance's holds. */
  public OptionalDouble range() {
    return parts.range;
  }

  public Optional<String> start() {
    return parts.start;
  }

  public Optional<String> end() {
    return parts.end;
  }

  public Optional<Home> home() {
    return parts.home;
  }

  /** Its own days off, counted from 1, in order. Those of the instance come on top. */
  public List<Integer> daysOff() {
    return parts.daysOff;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Vehicle that && parts.equals(that.parts);
  }

  @Override
  public int hashCode() {
    return parts.hashCode();
  }

  @Override
  public String toString() {
    return name()
        + kind().map(kind -> " of kind " + kind).orElse("")
        + (range().isPresent() ? " range " + range().getAsDouble() : "")
        + start().map(station -> " start " + station).orElse("")
        + end().map(station -> " end " + station).orElse("")
        + home().map(home -> " home " + home.station + " every " + home.every).orElse("")
        + (away() == 0 ? "" : " away " + away())
        + (daysOff().isEmpty() ? "" : " off " + daysOff());
  }
}
