package pcarp.report.html;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.Point;
import org.openqa.selenium.Rectangle;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.print.PrintOptions;
import pcarp.api.Closing;
import pcarp.api.Edge;
import pcarp.api.Instance;
import pcarp.api.InstanceBuilder;
import pcarp.api.Plan;
import pcarp.api.Route;
import pcarp.api.Shift;
import pcarp.api.analysis.Rota;
import pcarp.report.Plans;
import pcarp.report.Programs;

/** The report in a real, headless Chromium. Without one on the PATH these tests are skipped. */
class BrowserTest {
  @TempDir static Path folder;
  private static @Nullable ChromeDriver browser;

  @BeforeEach
  void startBrowser() {
    File chromium = Programs.require("chromium", "chromium-browser", "google-chrome");
    File driver = Programs.require("chromedriver");
    if (browser == null) {
      ChromeOptions options =
          new ChromeOptions()
              .setBinary(chromium)
              .addArguments(
                  "--headless",
                  "--disable-gpu",
                  "--disable-quic",
                  "--disable-dev-shm-usage",
                  "--disable-background-networking",
                  "--disable-component-update",
                  "--window-size=1280,1000");
      if (System.getProperty("user.name").equals("root")) {
        options.addArguments("--no-sandbox"); // Chromium refuses to start as root with it
      }
      browser =
          new ChromeDriver(
              new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    }
    resize(1280, 900);
  }

  private static void resize(int width, int height) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  @AfterEach
  void thePageLoggedNoError() {
    if (browser != null) {
      assertThat(browser.manage().logs().get("browser").getAll()).isEmpty();
    }
  }

  @AfterAll
  static void stopBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  private static void open(Plan plan) throws IOException {
    open(plan, "2026-06-01");
  }

  private static void open(Plan plan, String today) throws IOException {
    browser.executeCdpCommand(
        "Page.addScriptToEvaluateOnNewDocument",
        Map.of("source", "Date.now = () => Date.parse('" + today + "T12:00')"));
    Path file = Files.createTempFile(folder, "report", ".html");
    browser.get(
        Files.write(file, Plans.written(new HtmlReport(Rota::of), plan)).toUri().toString());
  }

  /** Whether all of an element is in the window. */
  private static boolean isOnScreen(String selector) {
    return (Boolean)
        browser.executeScript(
            """
            const { left, top, right, bottom, height } = arguments[0].getBoundingClientRect();
            return height > 0 && left >= 0 && top >= -1 && right <= innerWidth && bottom <= innerHeight + 1
            """,
            find(selector));
  }

  /** The first words of each row's heading. */
  private static List<String> rows(String table) {
    return texts(table + " tbody th").stream()
        .map(text -> text.lines().findFirst().orElseThrow())
        .toList();
  }

  private static void sortBy(String heading) {
    browser.findElement(By.xpath("//th/button[.='" + heading + "']")).click();
  }

  private static List<String> filtered(String text) {
    find("#edge-filter").clear();
    find("#edge-filter").sendKeys(text);
    return rows(".edges");
  }

  private static WebElement find(String selector) {
    return browser.findElement(By.cssSelector(selector));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(WebElement::getText)
        .toList();
  }

  @Test
  void theBoardNamesTheVehiclesAndMarksChangedDays() throws IOException {
    open(Plans.replanned());
    assertThat(texts("#today span"))
        .containsExactly(Plans.SCRIPT + ": Off at Yard changed", "=Löwe: Yard → Yard changed");
    assertThat(texts("#markers .one-way")).hasSize(1);
    find("#day").sendKeys(Keys.ARROW_RIGHT);
    assertThat(texts("#today mark")).isEmpty();
  }

  @Test
  void theSliderMovesTheVehiclesAndNamesStayText() throws IOException {
    open(Plans.awkward());
    assertThat(texts("#today span")).first().isEqualTo(Plans.SCRIPT + " → =1+1");
    String before = find("#markers g").getDomAttribute("transform");
    find("#day").sendKeys(Keys.ARROW_RIGHT);
    assertThat(find("#when").getText()).isEqualTo("Day 2 of 3, Fri 8 Jan 2027");
    assertThat(texts("#today span")).first().isEqualTo("Rest at =1+1");
    assertThat(find("#markers g").getDomAttribute("transform")).isNotEqualTo(before);
    assertThat(texts("#markers .shut")).containsExactly("✕");
    assertThat(browser.getTitle()).isEqualTo("Inspection plan: </title><img src=x>{}");
  }

  @Test
  void anEdgeIsDrawnLateOnlyOnItsLateDaysAndByMoreThanColour() throws IOException {
    open(Plans.awkward());
    assertThat(find(".verdict").getText())
        .contains("1 edge will be late.", "is late from Mon 11 Jan 2027, on 1 day in all.");
    assertThat(find("#late").getDomAttribute("d")).isEmpty();
    find("#day").sendKeys(Keys.END);
    assertThat(find("#late").getDomAttribute("d")).isNotEmpty();
    assertThat(find("#late").getCssValue("stroke-dasharray")).isNotEqualTo("none");
    find("#late-only").click();
    assertThat(texts(".edges tbody td:last-child")).containsExactly("1 day\nfrom Mon 11 Jan 2027");

    open(Plans.overdue());
    assertThat(find("#late-today").getText()).isEqualTo("▲ Late: Fork - Mine");
    find("#later").click();
    assertThat(find("#late").getDomAttribute("d")).isEmpty();
  }

  @Test
  void aManagerReadsOffTransitEachVehiclesWorkAndTheUseOfAvailableDays() throws IOException {
    open(Plans.replanned());
    assertThat(texts(".figures div"))
        .contains(
            "In transit\n50.0%\n18 km of the 36 km travelled",
            "Fleet in use\n25.0%\n1 shift on 4 available days");
    assertThat(texts("#fleet tbody tr")).first().isEqualTo("=Löwe 1 33.3% 0:54 36 km 50.0%");
    sortBy("Hours");
    assertThat(rows("#fleet")).containsExactly("=Löwe", Plans.SCRIPT);
    sortBy("Hours");
    assertThat(rows("#fleet")).containsExactly(Plans.SCRIPT, "=Löwe");

    open(Plans.fork());
    assertThat(find(".verdict").getText())
        .contains("Fewest days to spare: 0, on Yard - Fork, Fork - Mine and 1 more.");
  }

  @Test
  void theMapShowsOneProgrammeAloneAsEachCrossingRecordsIt() throws IOException {
    open(Plans.programmes());
    assertThat(texts("#today .pin")).hasSize(1);
    String both = find("#shifts .inspecting").getDomAttribute("d");
    choose("geometry");
    assertThat(find("#shifts .inspecting").getDomAttribute("d")).isEqualTo(both);
    assertThat(find("#late-today").getText()).isEmpty();
    choose("wire");
    assertThat(find("#shifts .inspecting").getDomAttribute("d")).isNotEmpty().isSubstringOf(both);
    assertThat(find("#shifts .inspecting").getDomAttribute("d")).isNotEqualTo(both);
    assertThat(find("#late-today").getText()).isEqualTo("▲ Late: Fork - Quay");
    assertThat(find("#edge-count").getText()).isEqualTo("3 requirements, wire only.");
    choose("rail");
    assertThat(find("#shifts .inspecting").getDomAttribute("d")).isEmpty();
    assertThat(rows(".edges")).containsExactly("Yard - Fork");
  }

  private static void choose(String programme) {
    browser.findElement(By.xpath("//option[.='" + programme + "']")).click();
  }

  @Test
  void theTrackSortsWithTheWorstFirst() throws IOException {
    open(Plans.overdue());
    List<String> worstFirst = List.of("Fork - Mine", "Yard - Fork", "Fork - Quay", "Mine - Quay");
    assertThat(rows(".edges")).isEqualTo(worstFirst);
    sortBy("Cost");
    assertThat(rows(".edges")).startsWith("Mine - Quay", "Fork - Quay");
    sortBy("Days to spare");
    assertThat(rows(".edges")).isEqualTo(worstFirst);
    sortBy("Days to spare");
    assertThat(rows(".edges")).as("empty cells stay last").endsWith("Fork - Mine", "Mine - Quay");
  }

  @Test
  void anEdgesDateNamesTheVehicleAndLeadsToTheDay() throws IOException {
    open(Plans.fork());
    assertThat(find("[data-edge='2'] p").getText()).isEqualTo("Vehicle 1: 11 Jan");
    find("[data-edge='2'] a").click();
    assertThat(find("#when").getText()).isEqualTo("Day 2 of 2, Mon 11 Jan 2027");
    assertThat(isOnScreen("#when")).isTrue();
    assertThat(find("#halo").getDomAttribute("d")).isNotEmpty();
  }

  @Test
  void aReplannedReportOpensOnTodayAndTakesATypedDate() throws IOException {
    Plan plan = Plans.replanned();
    Route later = Route.ofShifts(0, List.of(Shift.REST, Shift.REST, plan.routes().get(1).shift(0)));
    Plan busyLater = Plan.of(plan.instance(), Closing.FLEET, List.of(plan.routes().get(0), later));
    open(busyLater, "2027-01-11");
    assertThat(find("#when").getText()).startsWith("Day 2 of");
    open(busyLater);
    assertThat(find("#when").getText()).startsWith("Day 1 of");
    assertThat(find("#today .was").getText())
        .endsWith("No longer inspects Yard to Mine (via Fork).");
    find("#date").sendKeys("01122027");
    assertThat(find("#when").getText()).isEqualTo("Day 3 of 3, Tue 12 Jan 2027");
  }

  @Test
  void afterBackTheControlsAndWhatTheyShowAgree() throws IOException {
    open(Plans.replanned());
    find("#day").sendKeys(Keys.ARROW_RIGHT);
    filtered("Yard");
    // A page that the browser keeps alive would pass whatever it does.
    browser.navigate().refresh();
    browser.get("about:blank");
    browser.navigate().back();
    assertThat(find("#day").getDomProperty("value")).isEqualTo("2");
    assertThat(find("#when").getText()).startsWith("Day 2 of");
    assertThat(rows(".edges"))
        .hasSize(find("#edge-filter").getDomProperty("value").isEmpty() ? 4 : 1);
  }

  @Test
  void theFilterKnowsAnEdgeByItsStationsOrItsIdAndHoldsInPrint() throws Exception {
    open(Plans.fork());
    for (String text : List.of("Fork-Mine", "mine - fork", "FRK-MIN", "2", "for mi")) {
      assertThat(filtered(text)).as(text).containsExactly("Fork - Mine");
    }
    assertThat(printed().replaceAll("\\s+", " "))
        .contains("1 edge, filtered by \"for mi\"")
        .doesNotContain("closed 11 Jan");
  }

  @Test
  void onAPhoneADateStaysOnScreenWithItsItinerary() throws IOException {
    resize(390, 700);
    open(Plans.fork());
    assertThat(browser.executeScript("return document.documentElement.scrollWidth <= innerWidth"))
        .isEqualTo(true);
    browser.executeScript("arguments[0].scrollIntoView()", find("#duty0-0 .pass"));
    assertThat(List.of("#duty0-0 th", "#duty0-0 .pass", "#duty0-0 .night"))
        .allMatch(BrowserTest::isOnScreen);
  }

  @Test
  void aSmallNetworkIsNamedInFullAndTheSearchAnswersOnScreenAtAnyWidth() throws IOException {
    for (int width : new int[] {1400, 900, 390}) {
      resize(width, 600);
      open(Plans.fork());
      assertThat(names()).as("at %s px", width).hasSize(4);
      search("quay");
      assertThat(isOnScreen("#about")).as("at %s px", width).isTrue();
    }
  }

  @Test
  void theBoardShowsLongItinerariesWholeWithTheirWays() throws IOException {
    InstanceBuilder line = Instance.named("line").days(1).vehicles(2).range(1000);
    Shift.Builder out = Shift.builder();
    for (int edge = 0; edge < 60; edge++) {
      line.edge(Edge.of("e" + edge, "S" + edge, "S" + (edge + 1) % 60, 1));
      out.cross(edge, edge % 4 < 2);
    }
    Route route = Route.ofShifts(0, List.of(out.build()));
    open(Plan.of(line.build(), Closing.FLEET, List.of(route, route)));
    assertThat(texts("#today small")).hasSize(60).doesNotContain("");
    assertThat(
            browser.executeScript(
                "return [...document.querySelectorAll('.board, .side, .side :is(div, ol)')]"
                    + ".every(box => box.scrollHeight <= box.clientHeight + 1)"))
        .isEqualTo(true);
  }

  @Test
  void aShiftShowsItsEndsItsTimeAndWhatItInspects() throws IOException {
    open(Plans.inShifts());
    assertThat(find("#summary").getText())
        .contains("shift costs 10", "2 shifts on 3 available days");
    assertThat(texts("#today span")).containsExactly(Plans.SCRIPT + " → 007");
    assertThat(texts(".shifts tbody tr:first-child td"))
        .startsWith(Plans.SCRIPT + " → 007", "26", "0.3");
    assertThat(texts(".shifts .inspect"))
        .first()
        .isEqualTo("=1+1 to 007, inspecting, travel 0.2, time 16");
    String inspected = find("#shifts .inspecting").getDomAttribute("d");
    find("#later").click();
    assertThat(texts("#today span")).containsExactly("Rest at 007");
    assertThat(texts("#shifts path")).isEmpty();
    find("#today button").click();
    find("#later").click();
    assertThat(find("#shifts .transit").getDomAttribute("d")).isNotEmpty().isEqualTo(inspected);
    assertThat(texts("#stations .stabling")).hasSize(2);
  }

  private static List<String> names() {
    String all =
        (String)
            browser.executeScript(
                "return [...document.querySelectorAll('#names text')].map(name => name.textContent).join('|')");
    return List.of(all.split("\\|", -1));
  }

  private static Point centreOfFound() {
    Rectangle ring = find("#stations .found").getRect();
    return new Point(ring.x + ring.width / 2, ring.y + ring.height / 2);
  }

  private static Point search(String text) {
    find("#find").clear();
    find("#find").sendKeys(text);
    return centreOfFound();
  }

  @Test
  void onAMapTheSliderShowsEachItineraryAndTheSearchFindsNamesAndIds() throws IOException {
    open(Plans.fork("Yard", "Fork", "Mine", "Göta Quay"));
    assertThat(texts("#today .itinerary li"))
        .containsExactly(
            "Yard to Mine, inspecting, 18 km, 0:36\nvia Fork",
            "Mine to Yard, in transit, 18 km, 0:18\nvia Fork",
            "Night at Yard");
    assertThat(find("#shifts .inspecting").getDomAttribute("d").split("L", -1))
        .as("the course and one edge")
        .hasSize(4);
    find("#day").sendKeys(Keys.ARROW_RIGHT);
    assertThat(find("#when").getText()).isEqualTo("Day 2 of 2, Mon 11 Jan 2027");
    assertThat(texts("#today .inspect"))
        .containsExactly("Fork to Göta Quay, inspecting, 12 km, 0:24");

    Point yard = search("yrd");
    assertThat(search("mine").y).as("north is up").isLessThan(yard.y);
    assertThat(search("gota").x).as("east is right").isGreaterThan(yard.x);
    assertThat(find("#about").getText()).isEqualTo("Göta Quay (QUY)\nVisited on Mon 11 Jan 2027");
    find("#find").sendKeys("x");
    assertThat(find("#about").getText()).isEqualTo("No station matches \"gotax\".");
  }

  @Test
  void theMapZoomsAndMovesAndItsScaleIsTrue() throws IOException {
    open(Plans.fork());
    Point yard = search("Yard");
    Point mine = search("Mine");
    double km = Double.parseDouble(find("#compass text").getText().replace(" km", ""));
    double bar =
        ((Number)
                browser.executeScript(
                    "return document.querySelector('#compass .bar').getBBox().width"))
            .doubleValue();
    assertThat(Math.hypot(mine.x - yard.x, mine.y - yard.y) * km / bar)
        .isCloseTo(20.1, within(0.3));

    Point before = search("Fork");
    new Actions(browser).dragAndDropBy(find("#map"), 40, 30).perform();
    browser.executeAsyncScript("requestAnimationFrame(arguments[0])");
    assertThat(centreOfFound().x - before.x).isCloseTo(40, within(1));
    find("#zoom-in").click();
    assertThat(names()).contains("Fork").doesNotContain("Yard");
    find("#fit").click();
    assertThat(centreOfFound()).isEqualTo(before);
  }

  @Test
  void printingGivesEachCrewItsOwnPages() throws Exception {
    open(Plans.awkward());
    assertThat(printedPages()).containsSubsequence("1", "2");
    browser.executeScript("window.print = () => {}"); // a headless browser has no dialog
    find(".crew + .crew .print").click();
    assertThat(printedPages()).containsExactly("2");
  }

  private static String printed() throws Exception {
    File pdftotext = Programs.require("pdftotext");
    Files.write(
        folder.resolve("report.pdf"),
        Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()));
    return Programs.run(folder, pdftotext, "report.pdf", "-");
  }

  /** For each page, the vehicles whose rotas it holds. */
  private static List<String> printedPages() throws Exception {
    return printed()
        .transform(text -> Stream.of(text.substring(0, text.lastIndexOf('\f')).split("\f", -1)))
        .map(
            page ->
                Stream.of("1", "2")
                    .filter(number -> page.contains("Vehicle " + number + ", "))
                    .collect(Collectors.joining()))
        .toList();
  }

  /** A grid of 576 stations, with a vehicle going to and fro at the start of every other row. */
  private static Plan grid() {
    int side = 24;
    InstanceBuilder draft = Instance.named("grid").days(90).vehicles(side / 2);
    for (int node = 0; node < side * side; node++) {
      if (node % side > 0) {
        draft.edge(Edge.of("h" + node, "Station " + (node - 1), "Station " + node, 1));
      }
      if (node >= side && node % 4 == 0) {
        draft.edge(Edge.of("v" + node, "Station " + (node - side), "Station " + node, 1));
      }
    }
    Instance instance = draft.build();
    List<Route> routes = new ArrayList<>();
    for (int row = 0; row < side; row += 2) {
      int edge = instance.edgeIndex("h" + (row * side + 1)).orElseThrow();
      routes.add(Route.of(instance.from(edge), IntStream.generate(() -> edge).limit(90).toArray()));
    }
    return Plan.of(instance, Closing.FLEET, routes);
  }

  @Test
  void aNationalNetworkCanBeSearchedAndPrintsEveryCalendar() throws IOException {
    open(grid());
    assertThat(names()).hasSizeBetween(20, 200).doesNotContain("Station 301");
    assertThat(find("#edge-count").getText()).isEqualTo("The first 50 of 690 edges.");
    browser.findElement(By.linkText("Cost against time")).click();
    assertThat(isOnScreen("#progress")).isTrue();
    find("#find").sendKeys("station 301");
    assertThat(names()).contains("Station 301", "Station 302");
    assertThat(find("#map").getDomAttribute("class")).contains("zoomed");
    assertThat(filtered("station 575")).containsExactly("Station 574 - Station 575");
    assertThat(texts("details:not([open]) h3")).hasSize(12);
    browser.executeScript("dispatchEvent(new Event('beforeprint'))");
    assertThat(texts("details:not([open]) h3")).isEmpty();
  }
}
