package pcarp.bench.folder;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import pcarp.api.Status;

/** The stored forms of a campaign and of a result. Later releases must go on reading them. */
final class Formats {
  private static final String CAMPAIGN = "pcarp-campaign/1";
  private static final String RESULT = "pcarp-run/1";

  private Formats() {}

  static void write(Path file, Campaign campaign) {
    Json.write(
        file,
        Json.object(
            "format", CAMPAIGN,
            "command", campaign.command(),
            "started", campaign.started(),
            "asked", campaign.asked(),
            "instances", campaign.subjects().stream().map(Formats::fields).toList(),
            "methods", campaign.methods().stream().map(Formats::fields).toList(),
            "seeds", campaign.seeds(),
            "reference", campaign.reference(),
            "software", campaign.software()));
  }

  private static Map<Object, Object> fields(Subject subject) {
    return Json.object("id", subject.id(), "name", subject.name(), "source", subject.source());
  }

  private static Map<Object, Object> fields(Method method) {
    return Json.object(
        "id", method.id(),
        "strategy", method.strategy(),
        "model", method.model(),
        "solver", method.solver(),
        "settings", method.settings(),
        "limits", method.limits(),
        "start", method.start());
  }

  static Campaign readCampaign(Path file) {
    return Json.read(
        file,
        CAMPAIGN,
        json ->
            new Campaign(
                json.get("asked").map(values -> values.list(Json::text)),
                some(json, "instances", Formats::subject),
                startsFirst(some(json, "methods", Formats::method)),
                some(json, "seeds", seed -> seed.number().longValueExact()),
                json.get("reference").text(),
                json.get("command").text(),
                json.get("started").text(),
                json.get("software").list(Json::text)));
  }

  private static <T> List<T> some(Json json, String field, Function<Json, T> item) {
    List<T> items = json.get(field).list(item);
    if (items.isEmpty()) {
      throw new IllegalArgumentException("it has no " + field);
    }
    return items;
  }

  private static Subject subject(Json json) {
    return new Subject(id(json), json.get("name").text(), json.get("source").text());
  }

  private static Method method(Json json) {
    return new Method(
        id(json),
        json.get("strategy").text(),
        json.get("model").text(),
        json.get("solver").text(),
        json.get("settings").map(Json::text),
        Terms.of(Terms.options(json.get("limits").map(Json::text))),
        json.get("start").textIfAny());
  }

  private static List<Method> startsFirst(List<Method> methods) {
    Set<String> earlier = new HashSet<>(Set.of(""));
    for (Method method : methods) {
      if (!earlier.contains(method.start())) {
        throw new IllegalArgumentException(
            method.id() + " starts from " + method.start() + ", which is no earlier method");
      }
      earlier.add(method.id());
    }
    return methods;
  }

  private static String id(Json json) {
    String id = json.get("id").text();
    if (!FileNames.isSafe(id)) {
      throw new IllegalArgumentException("\"" + id + "\" cannot be part of a file name");
    }
    return id;
  }

  static void write(Path file, Result result) {
    Json.write(
        file,
        Json.object(
            "format", RESULT,
            "status", result.status().word(),
            "objective", result.objective(),
            "bound", result.bound(),
            "seconds", result.seconds(),
            "model", result.model(),
            "solver", result.solver(),
            "foundBy", result.foundBy(),
            "closing", result.closing(),
            "history", result.history().stream().map(Formats::fields).toList(),
            "note", result.note(),
            "machine", result.machine()));
  }

  private static Map<Object, Object> fields(Result.Step step) {
    return Json.object("seconds", step.seconds(), "objective", step.objective());
  }

  static Result readResult(Path file) {
    return Json.read(
        file,
        RESULT,
        json ->
            new Result(
                Status.valueOf(json.get("status").text().toUpperCase(Locale.ROOT)),
                json.get("objective").numberIfAny(),
                json.get("bound").numberIfAny(),
                json.get("seconds").number().doubleValue(),
                json.get("model").text(),
                json.get("solver").text(),
                json.get("foundBy").text(),
                json.get("closing").text(),
                json.get("history").list(Formats::step),
                json.get("note").text(),
                json.get("machine").text()));
  }

  private static Result.Step step(Json json) {
    return new Result.Step(
        json.get("seconds").number().doubleValue(), json.get("objective").number().doubleValue());
  }
}
