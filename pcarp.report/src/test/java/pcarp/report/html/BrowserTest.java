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
    Path file = Files.createTempFile(folder, "report", ".html");
    browser.get(Files.write(file, Plans.written(new HtmlReport(), plan)).toUri().toString());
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
  void latenessIsMarkedByMoreThanColour() throws IOException {
    open(Plans.awkward());
    assertThat(find("#summary").getText()).contains("20.0%");
    assertThat(find("#facts").getText()).contains("count these days only");
    assertThat(find("#track .late").getDomAttribute("d")).isNotEmpty();
    assertThat(find("#track .late").getCssValue("stroke-dasharray")).isNotEqualTo("none");
    find("#late-only").click();
    assertThat(texts(".edges tbody td:last-child")).containsExactly("", "", "▲ 1", "");
  }

  @Test
  void aShiftShowsItsEndsItsTimeAndWhatItInspects() throws IOException {
    open(Plans.inShifts());
    assertThat(find("#summary").getText()).contains("shift costs 10", "2 shifts and 1 rest day");
    assertThat(texts("#today span")).containsExactly(Plans.SCRIPT + " → 007");
    assertThat(texts(".shifts tbody tr:first-child td"))
        .startsWith(Plans.SCRIPT, "007", "26", "0.3");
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
    File pdftotext = Programs.require("pdftotext");
    open(Plans.awkward());
    assertThat(printedPages(pdftotext)).containsExactly("", "1", "2", "");
    browser.executeScript("window.print = () => {}"); // a headless browser has no dialog
    find(".crew + .crew .print").click();
    assertThat(printedPages(pdftotext)).containsExactly("2");
  }

  /** For each page, the vehicles that it names. */
  private static List<String> printedPages(File pdftotext) throws Exception {
    Files.write(
        folder.resolve("report.pdf"),
        Base64.getDecoder().decode(browser.print(new PrintOptions()).getContent()));
    return Programs.run(folder, pdftotext, "report.pdf", "-")
        .transform(text -> Stream.of(text.substring(0, text.lastIndexOf('\f')).split("\f", -1)))
        .map(
            page ->
                Stream.of("1", "2")
                    .filter(number -> page.contains("Vehicle " + number))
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
    assertThat(find("#edge-count").getDomProperty("textContent"))
        .isEqualTo("The first 300 of 690 edges.");
    find("#find").sendKeys("station 301");
    assertThat(names()).contains("Station 301", "Station 302");
    assertThat(find("#map").getDomAttribute("class")).contains("zoomed");
    find("#edge-filter").sendKeys("station 575");
    assertThat(browser.findElements(By.cssSelector(".edges tbody tr:not([hidden]) th")))
        .extracting(cell -> cell.getDomProperty("textContent"))
        .containsExactly("Station 574 - Station 575");
    assertThat(texts("details:not([open]) h3")).hasSize(11);
    browser.executeScript("dispatchEvent(new Event('beforeprint'))");
    assertThat(texts("details:not([open]) h3")).isEmpty();
  }
}
