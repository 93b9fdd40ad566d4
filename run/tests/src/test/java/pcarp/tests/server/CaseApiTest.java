package pcarp.tests.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import pcarp.tests.Pcarp;
import pcarp.tests.Served;

/** A planner's jobs, done through the API. */
class CaseApiTest {
  private static final String[] WEEK_TWO = {
    "--today=2027-03-08", "--off=Heavy:2027-03-08..2027-03-10"
  };

  @TempDir static Path home;
  private static Served server;
  private static Api api;

  @BeforeAll
  static void serve() throws Exception {
    server = Served.on(new Pcarp(home), home.resolve("cases"));
    api = new Api(server);
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  private static String published() {
    String path = api.moorland();
    api.plan(path);
    api.post(path + "/publish");
    return path;
  }

  private static String id(String path) {
    return path.substring("cases/".length());
  }

  private static String download(String path, String format) {
    return server.get("api/" + path + "/plans/current/downloads/" + format);
  }

  private static JsonNode routes(String path) {
    return Api.parse(download(path, "json")).get("routes");
  }

  @Test
  void theManualsCurlCommandsSolve() throws IOException {
    assumeTrue(Files.exists(Path.of("/usr/bin/curl")), "needs curl");
    Matcher block =
        Pattern.compile("(?s)```sh\n(api\\(\\).*?)```")
            .matcher(Files.readString(Pcarp.ROOT.resolve("docs/workbench-api.md")));
    assertThat(block.find()).isTrue();
    Path folder = Files.createDirectories(home.resolve("curl/examples")).getParent();
    Files.copy(
        Pcarp.ROOT.resolve("examples/moorland.xlsx"), folder.resolve("examples/moorland.xlsx"));
    String script = block.group(1).replace("--time-limit=10s", "--iterations=300");
    ProcessBuilder shell = new ProcessBuilder("sh", "-ec", script).directory(folder.toFile());
    shell
        .environment()
        .putAll(
            Map.of(
                "URL",
                "http://" + server.address().getAuthority(),
                "KEY",
                server.key(),
                "no_proxy",
                "127.0.0.1"));
    Pcarp.Result result = Pcarp.finish(shell, "");
    assertThat(result.code()).as(result.err()).isZero();
    assertThat(folder.resolve("plan.json")).content().contains("\"pcarp-plan/3\"", "Heavy");
  }

  @Test
  void aSolveGivesTheShellsOwnPlan() throws IOException {
    String path = api.moorland();
    api.plan(path);
    List<String> words = new ArrayList<>(List.of("solve", "moorland.xlsx", "search"));
    words.addAll(Api.texts(api.get(path).get("options")));
    words.addAll(List.of("--iterations=300", "--threads=1", "--out=" + home.resolve("shell.json")));
    new Pcarp(Pcarp.ROOT.resolve("examples")).run(words.toArray(String[]::new));
    assertThat(routes(path))
        .isEqualTo(Api.parse(Files.readString(home.resolve("shell.json"))).get("routes"));
  }

  @Test
  void everyExampleIsPlannedAndEveryFormatDownloads() {
    JsonNode catalog = api.get("catalog");
    for (String example : catalog.get("examples").findValuesAsText("name")) {
      String path = api.create(Map.of("example", example));
      assertThat(api.get(path + "/reading").get("facts")).isNotEmpty();
      assertThat(server.get("api/" + path + "/plans/preview/views/network")).contains("<svg");
      assertThat(api.plan(path).get("valid").asBoolean()).isTrue();
      for (String format : Api.texts(catalog.get("formats"))) {
        HttpResponse<byte[]> file =
            server.send(server.request("api/" + path + "/plans/current/downloads/" + format));
        assertThat(file.headers().firstValue("Content-Disposition").orElse(""))
            .contains(id(path) + "." + format);
        assertThat(file.body().length).isGreaterThan(500);
      }
      assertThat(api.send("GET", path + "/plans/current/downloads/pdf", "").refusal(422))
          .contains(".xlsx");
    }
  }

  @Test
  void aDoubtComesAsChoicesAndIsSettledByOne() {
    String path = api.create(Map.of());
    api.send("PUT", path + "/files/t.csv?role=track", "from;to;km;period\nA;B;1.234;2\n").ok();
    Api.Answer doubt = api.send("GET", path + "/reading", "");
    assertThat(doubt.refusal(422)).startsWith("t.csv");
    JsonNode choice = doubt.json().at("/choices/0");
    String settled = choice.get("option").asText() + "=" + choice.get("value").asText();
    assertThat(settled).startsWith("--decimal=");
    api.send("PATCH", path, Map.of("options", List.of(settled, "--vehicles=1"))).ok();
    assertThat(api.get(path + "/reading").get("title").asText()).contains("1 edge");
    assertThat(api.get(path + "/findings")).isEmpty();
  }

  @Test
  void ofTabsThatSawOneVersionOnlyOneChangesIt() {
    String path = api.moorland();
    List<CompletableFuture<Api.Answer>> tabs =
        IntStream.range(0, 4)
            .mapToObj(
                tab ->
                    CompletableFuture.supplyAsync(
                        () -> api.send("PATCH", path, Map.of("name", "Tab " + tab), "1")))
            .toList();
    List<Api.Answer> answers = tabs.stream().map(CompletableFuture::join).toList();
    assertThat(answers)
        .extracting(Api.Answer::status)
        .containsExactlyInAnyOrder(200, 412, 412, 412);
    assertThat(answers).extracting(Api.Answer::json).contains(api.get(path));
    api.send("POST", path + "/job", Api.QUICKLY, "1").refusal(412);
    api.send("DELETE", path, "", "1").refusal(412);
    HttpRequest request = server.request("api/" + path).DELETE().build();
    api.send(HttpRequest.newBuilder(request, (name, value) -> !name.equals("If-Match")))
        .refusal(428);
  }

  @Test
  void aBodyThatIsNotAsDescribedIsRefusedByItsField() {
    String path = api.moorland();
    assertThat(api.send("PATCH", path, "{\"option\": []}").refusal(400)).contains("\"option\"");
    assertThat(api.send("PATCH", path, "{\"options\": [null]}").refusal(400)).contains("options");
    assertThat(api.send("PUT", path + "/tables/fleet", "{\"rows\": []}").refusal(400))
        .contains("header");
    for (String body : List.of("null", "[]", "{", "{} {}")) {
      api.send("POST", path + "/job", body).refusal(400);
    }
    assertThat(api.send("PATCH", path, Map.of("options", List.of("--sped=1"))).refusal(422))
        .contains("Did you mean --speed?");
  }

  @Test
  void aRunningJobShowsItsBestPlanAndKeepsItWhenStopped() throws Exception {
    String path = api.moorland();
    double first = api.startAndAwaitPlan(path);
    assertThat(api.get(path).get("planning").asBoolean()).isTrue();
    assertThat(api.get(path + "/plans/best").get("violations")).isEmpty();
    assertThat(api.send("PATCH", path, Map.of("name", "x")).refusal(409)).contains("being planned");
    JsonNode job = api.send("DELETE", path + "/job", "").ok();
    assertThat(job.at("/history/0/cost").asDouble()).isGreaterThanOrEqualTo(first);
    assertThat(api.get(path).at("/draft/figures")).isEqualTo(job.get("best"));
    assertThat(job.at("/best/cost").asDouble()).isLessThanOrEqualTo(first);
  }

  @Test
  void aChangeShowsWhatItBreaksIsPlannedRoundAndCanBeUndone() {
    String path = published();
    assertThat(api.change(path, "--close=Mill..Nowhere:3").refusal(422)).contains("Nowhere");
    api.change(path, "--close=Yard-Fork:2027-03-01..2027-03-14").ok();
    assertThat(api.get(path + "/plans/preview").get("violations").findValuesAsText("rule"))
        .contains("closed_day");
    assertThat(api.post(path + "/undo").get("changes")).isEmpty();
    api.send("POST", path + "/undo", "").refusal(409);

    JsonNode shifts = routes(path).at("/0/shifts");
    int day =
        IntStream.range(0, 4).filter(each -> !shifts.get(each).isEmpty()).findFirst().orElseThrow();
    api.change(path, "--move=Heavy:%d=Heavy:%d".formatted(day + 1, day + 2)).ok();
    assertThat(api.plan(path).get("changedDays").asInt()).isPositive();
    assertThat(routes(path).at("/0/shifts").get(day + 1)).isEqualTo(shifts.get(day));
  }

  @Test
  void aChangeIsTriedWithoutBeingSaved() {
    String path = published();
    JsonNode before = api.get(path);
    JsonNode tried = api.get(path + "/plans/preview?change=--off=1..5");
    assertThat(api.get(path)).isEqualTo(before);
    assertThat(tried).isNotEqualTo(api.get(path + "/plans/preview"));
    api.change(path, "--off=1..5").ok();
    assertThat(api.get(path + "/plans/preview")).isEqualTo(tried);
    api.send("GET", path + "/plans/1?change=--off=1..5", "").refusal(400);
  }

  @Test
  void aDraftIsSetAgainstThePublishedPlanAndEachPublishedOneIsKept() {
    String path = published();
    JsonNode told = routes(path);
    api.change(path, WEEK_TWO).ok();
    api.send("POST", path + "/publish", "").refusal(409);
    int changed = api.plan(path).get("changedDays").asInt();
    assertThat(changed).isPositive();
    assertThat(api.plan(path).get("changedDays").asInt()).isEqualTo(changed);
    assertThat(api.get(path).at("/draft/differences/0").asText()).contains("Heavy is off");

    assertThat(api.post(path + "/discard").has("draft")).isFalse();
    assertThat(routes(path)).isEqualTo(told);
    api.post(path + "/undo");
    assertThat(api.post(path + "/publish").get("published").findValuesAsText("firstDay"))
        .containsExactly("2027-03-01", "2027-03-08");
    assertThat(Api.parse(server.get("api/" + path + "/plans/1/downloads/json")).get("routes"))
        .isEqualTo(told);
    assertThat(api.send("POST", path + "/job", Map.of("kind", "solve")).refusal(409))
        .contains("log");

    api.send("DELETE", path, "").ok();
    api.send("GET", path, "").refusal(404);
    assertThat(home.resolve("cases/.removed/" + id(path) + "/published/2.json")).exists();
  }

  @Test
  void ticksAreRecordedAndAFailedPassIsNoInspection() {
    String path = published();
    api.change(path, "--today=2027-03-08").ok();
    JsonNode form = api.get(path + "/tables/done");
    ArrayNode row = (ArrayNode) form.at("/rows/0");
    row.set(Api.texts(form.get("header")).indexOf("result"), "failed");
    api.send("PUT", path + "/tables/done", form).ok();
    assertThat(api.get(path + "/tables/done")).isEqualTo(form);
    api.plan(path);
    assertThat(Api.parse(download(path, "json")).at("/railway/log"))
        .filteredOn(entry -> entry.get("recorded").asBoolean())
        .flatMap(entry -> Api.texts(entry.get("edges")))
        .hasSize(form.get("rows").size() - 1);
    String compliance =
        path
            + "/plans/current/statements/compliance?option=--from%3D2027-03-01&option=--to%3D2027-03-07";
    assertThat(api.get(compliance).get("findings").toString()).contains("never late");
    assertThat(server.get("api/" + compliance + "&format=html")).contains("never late", "<table");
  }

  @Test
  void newTablesAndSettingsReachThePlanByItsNextReplan() {
    String path = published();
    JsonNode fleet = api.get(path + "/tables/fleet");
    ((ArrayNode) fleet.at("/rows/1")).set(Api.texts(fleet.get("header")).indexOf("range"), "7h");
    assertThat(Api.texts(api.send("PUT", path + "/tables/fleet", fleet).ok().get("changes")))
        .containsExactly("--fleet=fleet.csv");
    assertThat(api.get(path + "/tables/fleet").toString()).contains("7 h");
    replaceOption(path, "--speed=20", "--speed=30").ok();
    api.plan(path);
    JsonNode instance = Api.parse(download(path, "json")).get("instance");
    assertThat(instance.at("/fleet/1/range").toString()).contains("420");
    assertThat(instance.at("/edges/0/time").asDouble()).isEqualTo(60);

    api.post(path + "/discard");
    assertThat(api.get(path + "/tables/fleet").toString()).doesNotContain("7 h");
  }

  @Test
  void aRuleThatIsEditedInItsFormHoldsFromTheNextReplan() {
    String path = api.create(Map.of("example", "Moorland with three programmes"));
    api.plan(path);
    api.post(path + "/publish");
    JsonNode rules = api.get(path + "/tables/rules");
    api.send("PUT", path + "/tables/rules", rules).ok();
    assertThat(api.get(path + "/plans/preview").get("differences")).isEmpty();
    ((ArrayNode) rules.at("/rows/0")).set(Api.texts(rules.get("header")).indexOf("interval"), "61");
    api.send("PUT", path + "/tables/rules", rules).ok();
    api.plan(path);
    assertThat(Api.parse(download(path, "json")).at("/instance/edges").findValuesAsText("period"))
        .contains("61");
  }

  private static Api.Answer replaceOption(String path, String old, String... others) {
    List<String> options = new ArrayList<>(Api.texts(api.get(path).get("options")));
    assertThat(options.remove(old)).isTrue();
    options.addAll(List.of(others));
    return api.send("PATCH", path, Map.of("options", options));
  }

  @Test
  void aSettingThatNoReplanTakesIsNeverPassedOverInSilence() {
    String path = api.moorland();
    api.plan(path);
    replaceOption(path, "--first-day=2027-03-01", "--first-day=2027-02-01", "--speed=25").ok();
    api.change(path, "--off=Light:2").ok();
    assertThat(api.plan(path).get("firstDay").asText()).isEqualTo("2027-03-01");
    assertThat(api.get(path).get("outdated").asBoolean()).isTrue();
    replaceOption(path, "--speed=25").ok();
    assertThat(api.plan(path).get("firstDay").asText()).isEqualTo("2027-02-01");
    assertThat(api.get(path).get("outdated").asBoolean()).isFalse();

    api.post(path + "/publish");
    assertThat(replaceOption(path, "--off=sat,sun", "--off=sun").refusal(409)).contains("--off");
    api.send("DELETE", path + "/files/moorland-holidays.csv", "").refusal(409);
    assertThat(Api.texts(replaceOption(path, "--shift-cost=100").ok().get("changes")))
        .containsExactly("--shift-cost=0");
  }

  @Test
  void aTableThatIsPutBackUnchangedChangesNothing() {
    assertTablesReadBackTheSame(published());
  }

  private static void assertTablesReadBackTheSame(String path) {
    for (String table : List.of("fleet", "possessions", "holidays")) {
      JsonNode form = api.get(path + "/tables/" + table);
      assertThat(form.get("rows")).as(table).hasSize(2);
      api.send("PUT", path + "/tables/" + table, form).ok();
    }
    assertThat(api.get(path + "/plans/preview").get("differences")).isEmpty();
  }

  @Test
  void aCopyIsChangedAloneAndComparedWithItsOriginal() {
    String original = published();
    JsonNode before = api.get(original);
    String copy = api.create(Map.of("copyOf", id(original), "name", "Dear shifts"));
    replaceOption(copy, "--shift-cost=100", "--shift-cost=500").ok();
    assertThat(api.plan(copy).get("cost").asDouble())
        .isGreaterThan(before.at("/published/0/figures/cost").asDouble());
    assertThat(api.get(original)).isEqualTo(before);
    assertThat(api.get("comparison?plan=" + id(original) + "/1&plan=" + id(copy)).toString())
        .contains("Moorland (1)", "Dear shifts");
  }

  @Test
  void aSavedPlanOrARotaBecomesTheDraft() {
    String source = published();
    String path = api.create(Map.of());
    api.send("PUT", path + "/files/old.json?role=track", download(source, "json")).ok();
    assertThat(routes(path)).isEqualTo(routes(source));
    assertThat(api.get(path + "/reading").get("title").asText()).contains("14 edges");
    assertTablesReadBackTheSame(path);

    String byHand = api.moorland();
    String rota = "vehicle,date,from,to\nHeavy,2027-03-06,Yard,Fork\n";
    JsonNode draft = api.send("PUT", byHand + "/files/rota.csv?role=plan", rota).ok().get("draft");
    assertThat(draft.at("/figures/valid").asBoolean()).isFalse();
    assertThat(api.send("POST", byHand + "/publish", "").refusal(409)).contains("breaks a rule");
    assertThat(api.plan(byHand).get("valid").asBoolean()).isTrue();
  }

  @Test
  void aDamagedCaseSaysSoAndHidesNoOther() throws IOException {
    String damaged = api.moorland();
    String whole = api.moorland();
    Files.writeString(home.resolve(damaged).resolve("case.json"), "{\"format\":");
    assertThat(api.get("cases").findValuesAsText("id")).contains(id(damaged), id(whole));
    assertThat(api.send("GET", damaged, "").refusal(422)).contains("case.json");
    api.send("DELETE", damaged, "").ok();
  }
}
