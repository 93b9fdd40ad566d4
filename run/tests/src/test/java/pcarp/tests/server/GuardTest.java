package pcarp.tests.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpRequest.BodyPublishers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import pcarp.lib.arguments.InstanceArguments;
import pcarp.lib.arguments.Parsers;
import pcarp.lib.arguments.ReplanArguments;
import pcarp.lib.arguments.SolveArguments;
import pcarp.lib.arguments.StatementArguments;
import pcarp.tests.Conversation;
import pcarp.tests.Pcarp;
import pcarp.tests.Served;
import picocli.CommandLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.OptionSpec;

/** What the workbench refuses. All of it is asked of one server, on files of the test's own. */
class GuardTest {
  private static final String TRACK = "from,to,km,period\nOutside,Mill,1,2\n";

  @TempDir static Path home;
  private static Path cases;
  private static Path outside;
  private static Served server;
  private static Api api;
  private static String host;
  private static String bearer;

  @BeforeAll
  static void serve() throws Exception {
    cases = home.resolve("cases");
    outside = Files.writeString(home.resolve("outside.csv"), TRACK);
    ProcessBuilder product =
        new Pcarp(home)
            .command("serve", "cases", "--port", "0", "--origin", "https://plan.test:443/");
    server = new Served(new Conversation(product));
    api = new Api(server);
    host = "Host: " + server.address().getAuthority();
    bearer = "Authorization: Bearer " + server.key();
  }

  @AfterAll
  static void stop() {
    server.close();
  }

  /** The head of the answer. Java's own client would not send some of these headers. */
  private static String head(String line, String... headers) throws IOException {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), server.address().getPort())) {
      String request = line + " HTTP/1.1\r\n" + String.join("\r\n", headers) + "\r\n\r\n";
      socket.getOutputStream().write(request.getBytes(UTF_8));
      return new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8))
          .lines()
          .takeWhile(each -> !each.isEmpty())
          .collect(Collectors.joining("\n"));
    }
  }

  private static int status(String line, String... headers) throws IOException {
    return Integer.parseInt(head(line, headers).split(" ", 3)[1]);
  }

  private static String encoded(String text) {
    return URLEncoder.encode(text, UTF_8).replace("+", "%20");
  }

  @Test
  void itListensOnLoopbackAlone() throws IOException {
    assertThat(ListeningSockets.of(server.process()))
        .containsExactly("127.0.0.1:" + server.address().getPort());
  }

  @ParameterizedTest
  @ValueSource(strings = {"/", "/page/report.js", "/openapi.json", "/api/cases", "/nothing"})
  void nothingIsServedWithoutTheKey(String path) throws IOException {
    String wrong = "0".repeat(server.key().length());
    assertThat(status("GET " + path, host)).isEqualTo(401);
    assertThat(status("OPTIONS " + path, host)).isEqualTo(401);
    assertThat(status("GET " + path, host, "Authorization: Bearer " + wrong)).isEqualTo(401);
    assertThat(head("GET " + path + "?key=" + wrong, host))
        .contains(" 401 ")
        .doesNotContain("Cookie");
  }

  @Test
  void thePrintedAddressSetsACookieThatStandsForTheKey() throws IOException {
    assertThat(server.key()).matches("[0-9a-f]{48}");
    String cookie = "pcarp-" + server.address().getPort() + "=" + server.key();
    assertThat(head("GET /?key=" + server.key(), host))
        .contains(" 200 ", "Set-Cookie: " + cookie + "; HttpOnly; SameSite=Lax")
        .contains("default-src 'self'", "frame-ancestors 'none'", "nosniff")
        .doesNotContain("Secure", "Server:");
    assertThat(status("GET /api/cases", host, "Cookie: other=1; " + cookie)).isEqualTo(200);
    assertThat(status("GET /api/cases?key=" + server.key(), host)).isEqualTo(401);
  }

  @Test
  void anotherSitesNameIsRefusedEvenWithTheKey() throws IOException {
    for (String name : List.of("other.test", "127.0.0.1.other.test", "plan.test:8443")) {
      assertThat(status("GET /api/cases", "Host: " + name, bearer)).isEqualTo(403);
    }
    assertThat(status("GET /api/cases", "Host: localhost:9000", bearer)).isEqualTo(200);
  }

  @Test
  void anotherSitesRequestIsRefusedEvenWithTheKey() throws IOException {
    int before = api.get("cases").size();
    for (String origin :
        List.of("https://other.test", "null", "http://127.0.0.1:1", "http://plan.test")) {
      assertThat(head("POST /api/cases", host, bearer, "Origin: " + origin))
          .contains(" 403 ")
          .doesNotContain("Access-Control");
    }
    assertThat(api.get("cases")).hasSize(before);
    assertThat(status("GET /api/cases", host, bearer, "Sec-Fetch-Site: same-site")).isEqualTo(403);
    String[] link = {host, bearer, "Sec-Fetch-Site: cross-site", "Sec-Fetch-Mode: navigate"};
    assertThat(status("GET /api/cases", link)).isEqualTo(403);
    assertThat(status("GET /", link)).isEqualTo(200);
    String own = "Origin: http://" + server.address().getAuthority();
    assertThat(status("POST /api/cases", host, bearer, own)).isEqualTo(201);
  }

  @Test
  void aNamedProxyIsLetInAndItsCookieIsSecure() throws IOException {
    String[] proxied = {"Host: plan.test", "Origin: https://plan.test"};
    assertThat(head("GET /?key=" + server.key(), proxied)).contains(" 200 ", "; Secure");
    assertThat(status("GET /api/cases", proxied)).isEqualTo(401);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "../outside.csv",
        "a\\b.csv",
        "C:a.csv",
        ".hidden.csv",
        "NUL.csv",
        "a\u202e.csv",
        "bare"
      })
  void anUploadsNameIsOnlyAName(String name) {
    String path = api.create(Map.of());
    assertThat(api.send("PUT", path + "/files/" + encoded(name), "other").refusal(422))
        .contains("cannot be a file's name");
    assertThat(api.get(path).get("files")).isEmpty();
    assertThat(outside).hasContent(TRACK);
  }

  @Test
  void noPathLeadsOutOfTheFolder() throws IOException {
    String path = "/api/" + api.moorland();
    for (String target :
        List.of(
            path + "/files/..%2F..%2Foutside.csv",
            path + "/files/case.json",
            path + "/plans/..%2Fcase/downloads/json",
            "/api/cases/..%2F",
            "/page/..%2Fopenapi.json",
            "/../outside.csv")) {
      assertThat(status("GET " + target, host, bearer)).as(target).isIn(400, 404);
    }
    assertThat(api.create(Map.of("name", "../../elsewhere"))).isEqualTo("cases/elsewhere");
  }

  static final class Replan {
    @Mixin ReplanArguments events = new ReplanArguments();
  }

  private static List<OptionSpec> fileOptions(Object arguments) {
    CommandLine parser = Parsers.around(arguments);
    return parser.getCommandSpec().options().stream()
        .filter(option -> option.paramLabel().matches(".*(FILE|FOLDER|PLAN|ROTA|URL).*"))
        .toList();
  }

  @Test
  void everyOptionThatNamesAFileTakesOnlyTheCasesOwn() {
    String path = api.moorland();
    api.plan(path);
    assertThat(fileOptions(new SolveArguments())).isEmpty();
    assertThat(fileOptions(new StatementArguments.Due())).hasSize(1);
    for (String file :
        List.of(outside.toString(), "../../outside.csv", outside.toUri().toString())) {
      Map.of("options", new InstanceArguments(), "changes", new Replan())
          .forEach(
              (field, arguments) ->
                  assertThat(fileOptions(arguments))
                      .hasSizeGreaterThan(5)
                      .allSatisfy(
                          option -> {
                            List<String> words = List.of(option.longestName() + "=" + file);
                            assertThat(api.send("PATCH", path, Map.of(field, words)).refusal(422))
                                .contains("The case has no file");
                          }));
      assertThat(api.send("PATCH", path, Map.of("track", file)).refusal(422)).contains("no file");
      String due =
          "/plans/current/statements/due?option=--today%3D3&option=" + encoded("--done=" + file);
      assertThat(api.send("GET", path + due, "").refusal(422)).contains("no file");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--out=written.json",
        "--from=outside.csv",
        "@outside.csv",
        "--set=log=written.json",
        "; deploy x.jar"
      })
  void aJobTakesNoOptionThatWritesOrRunsAnything(String option) {
    String path = api.moorland();
    api.send("POST", path + "/job", Map.of("options", List.of(option))).refusal(422);
    assertThat(home.resolve("written.json")).doesNotExist();
  }

  @Test
  void aLinkInTheFolderIsNotFollowed() throws IOException {
    assumeTrue(home.getFileSystem().supportedFileAttributeViews().contains("posix"), "needs links");
    String path = api.moorland();
    Path folder = home.resolve(path);
    Path elsewhere = Files.createDirectory(home.resolve("beyond"));
    Files.createSymbolicLink(folder.resolve("files/2"), elsewhere);
    assertThat(api.send("PUT", path + "/files/new.csv", TRACK).refusal(403)).contains("a link");
    assertThat(elsewhere).isEmptyDirectory();

    Files.delete(folder.resolve("files/1/moorland-holidays.csv"));
    Files.createSymbolicLink(folder.resolve("files/1/moorland-holidays.csv"), outside);
    api.send("GET", path + "/files/moorland-holidays.csv", "").refusal(403);
    api.send("GET", path + "/reading", "").refusal(403);
    api.send("POST", "cases", Map.of("copyOf", folder.getFileName().toString())).refusal(403);

    Files.createSymbolicLink(cases.resolve("linked"), folder);
    api.send("GET", "cases/linked", "").refusal(404);
  }

  @Test
  void aManifestCannotNameAFileOutsideItsCase() throws IOException {
    String path = api.moorland();
    Path manifest = home.resolve(path).resolve("case.json");
    Files.writeString(
        manifest, Files.readString(manifest).replace("files/1/moorland.xlsx", "../../outside.csv"));
    api.send("GET", path + "/files/moorland.xlsx", "").refusal(403);
  }

  @Test
  void anUploadCannotBringAnotherFileIn() {
    String path = api.create(Map.of());
    String map =
        "<!DOCTYPE osm [<!ENTITY e SYSTEM '%s'>]><osm><note>&e;</note></osm>"
            .formatted(outside.toUri());
    api.send("PUT", path + "/files/map.osm?role=track", map).ok();
    assertThat(api.send("GET", path + "/reading", "").refusal(422)).doesNotContain("Outside");
  }

  @Test
  void namesStayText() throws IOException {
    String markup = "<img src=x onerror=alert(1)>";
    String path = api.create(Map.of("name", markup));
    String file = "100% Göta; a+b.csv";
    api.send(
            "PUT",
            path + "/files/" + encoded(file) + "?role=track",
            TRACK.replace("Outside", markup))
        .ok();
    JsonNode saved = api.send("PATCH", path, Map.of("options", List.of("--vehicles=1"))).ok();
    assertThat(saved.get("name").asText()).isEqualTo(markup);
    assertThat(saved.get("track").asText()).isEqualTo(file);
    api.plan(path);
    assertThat(server.get("api/" + path + "/plans/current/views/track"))
        .contains("&lt;img")
        .doesNotContain("<img");
    api.send("PUT", path + "/files/page.html", markup).ok();
    assertThat(head("GET /api/" + path + "/files/page.html", host, bearer))
        .contains("application/octet-stream", "attachment", "nosniff");
  }

  @Test
  void aBodyPastItsLimitIsRefusedUnread() throws IOException {
    String path = api.create(Map.of());
    String any = "If-Match: *";
    assertThat(
            status(
                "PUT /api/" + path + "/files/a.csv",
                host,
                bearer,
                any,
                "Content-Length: 200000001"))
        .isEqualTo(413);
    byte[] chunk = new byte[1_000_001];
    List<byte[]> unannounced = Stream.generate(() -> chunk).limit(20).toList();
    assertThat(
            api.send(
                    server
                        .request("api/" + path)
                        .method("PATCH", BodyPublishers.ofByteArrays(unannounced)))
                .refusal(413))
        .contains("20 MB");
    assertThat(api.get(path).get("version").asInt()).isEqualTo(1);
  }

  @Test
  void aFolderHoldsAThousandCases() throws IOException {
    Path manifest = home.resolve(api.create(Map.of())).resolve("case.json");
    List<Path> copies = new ArrayList<>();
    for (int number = api.get("cases").size(); number < 999; number++) {
      Path folder = Files.createDirectory(cases.resolve("copy-" + number));
      copies.add(Files.copy(manifest, folder.resolve("case.json")));
    }
    try {
      String last = api.create(Map.of());
      assertThat(api.send("POST", "cases", Map.of()).refusal(429)).contains("1000 cases");
      api.send("DELETE", last, "").ok();
      api.create(Map.of());
    } finally {
      for (Path copy : copies) {
        Files.delete(copy);
      }
    }
  }

  @Test
  void aCaseHoldsAHundredFilesAndFiftyStepsToUndo() throws IOException {
    String path = api.create(Map.of());
    for (int number = 1; number <= 100; number++) {
      api.send("PUT", path + "/files/" + number + ".csv", TRACK).ok();
    }
    assertThat(api.send("PUT", path + "/files/101.csv", TRACK).refusal(429)).contains("100 files");
    assertThat(api.send("PUT", path + "/files/1.csv", TRACK).ok().get("files")).hasSize(100);
    String manifest = Files.readString(home.resolve(path).resolve("case.json"));
    assertThat(Api.parse(manifest).get("undo")).hasSize(50);
  }

  @Test
  void aListHoldsTenThousandOptions() {
    String path = api.moorland();
    api.send("PATCH", path, Map.of("options", nCopies(10_000, "--speed=20"))).ok();
    List<String> tooMany = nCopies(10_001, "--off=sun");
    for (String list : List.of("options", "changes")) {
      assertThat(api.send("PATCH", path, Map.of(list, tooMany)).refusal(422))
          .contains("10000 options");
    }
    assertThat(api.send("POST", path + "/job", Map.of("options", tooMany)).refusal(422))
        .contains("10000 options");
  }

  @Test
  void aComparisonTakesTwoToEightPlans() {
    String path = api.moorland();
    api.plan(path);
    String plan = "plan=" + path.substring("cases/".length()) + "&";
    api.get("comparison?" + plan.repeat(8));
    for (int plans : List.of(1, 9)) {
      assertThat(api.send("GET", "comparison?" + plan.repeat(plans), "").refusal(400))
          .contains("2 to 8 plans");
    }
  }

  @Test
  void jobsHaveLimits() {
    List<String> paths = IntStream.range(0, 3).mapToObj(any -> api.moorland()).toList();
    String last = paths.get(2) + "/job";
    for (String option : List.of("--time-limit=13h", "--threads=100000")) {
      api.send("POST", last, Map.of("options", List.of(option))).refusal(422);
    }
    api.send("POST", paths.get(0) + "/job", Api.ENDLESSLY).ok();
    api.send("POST", paths.get(1) + "/job", Api.ENDLESSLY).ok();
    assertThat(api.send("POST", last, Api.QUICKLY).refusal(429)).contains("2 cases");
    api.send("DELETE", paths.get(0) + "/job", "").ok();
    api.send("DELETE", paths.get(1) + "/job", "").ok();
    api.plan(paths.get(2));
  }
}
