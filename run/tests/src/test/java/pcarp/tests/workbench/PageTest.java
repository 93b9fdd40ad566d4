package pcarp.tests.workbench;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.WindowType;
import org.openqa.selenium.interactions.Actions;
import org.openqa.selenium.logging.LogEntry;
import pcarp.tests.Browser;
import pcarp.tests.Pcarp;
import pcarp.tests.Served;

/**
 * A planner's jobs on Moorland, in a real browser. Each ends by killing the server, and finds its
 * result in the files and in the page of a new one. Without Chromium these tests are skipped.
 */
class PageTest {
  private static final Path EXAMPLES = Pcarp.ROOT.resolve("examples");
  private static final String ITERATIONS = "300";

  @TempDir static Path folder;
  private static Browser page;
  private static Served server;

  @BeforeAll
  static void start() throws IOException, InterruptedException {
    Optional<Browser> browser = Browser.start();
    assumeTrue(browser.isPresent(), "needs chromium and chromedriver");
    page = browser.orElseThrow();
    page.downloadInto(Files.createDirectory(folder.resolve("downloads")));
    server = Served.on(new Pcarp(folder), folder.resolve("cases"));
  }

  @AfterAll
  static void stop() {
    if (page != null) {
      page.close();
    }
    if (server != null) {
      server.close();
    }
  }

  @BeforeEach
  void openTheWorkbench() {
    page.resize(1440, 1100);
    open("");
  }

  /** A refusal is logged by its status, and is no fault of the page. */
  @AfterEach
  void thePageLoggedNoError() {
    assertThat(page.driver().manage().logs().get("browser").getAll())
        .map(LogEntry::getMessage)
        .allMatch(message -> message.matches(".* status of (404|412|422) .*"));
  }

  private static void open(String screen) {
    page.driver().get("about:blank");
    page.open(server.address() + "#/" + screen);
  }

  private static void restart(String screen) throws IOException, InterruptedException {
    page.driver().get("about:blank");
    server.close();
    server = Served.on(new Pcarp(folder), folder.resolve("cases"));
    open(screen);
  }

  /** Moorland with a published plan, which the same search always finds. */
  private static void openPublished(String id, String screen) {
    server.call("POST", "api/cases", "{\"name\": \"" + id + "\", \"example\": \"Moorland\"}");
    String limits = "[\"--iterations=" + ITERATIONS + "\", \"--threads=1\"]";
    server.call(
        "POST",
        "api/cases/" + id + "/job",
        "{\"strategy\": \"search\", \"options\": " + limits + "}");
    server.get("api/cases/" + id + "/job?wait=60");
    server.call("POST", "api/cases/" + id + "/publish", "");
    open(id + "/" + screen);
  }

  private static void plan(String button) {
    if (!page.find("[name='--iterations']").isDisplayed()) {
      page.press("Method");
    }
    page.fill("[name='--iterations']", ITERATIONS);
    page.find("[name=strategy] [value=search]").click();
    page.press(button);
    page.await(() -> !page.text("header .badge").equals("Planning"));
    assertThat(page.texts("#problem")).isEmpty();
  }

  private static Path file(String id, String name) throws IOException {
    try (Stream<Path> files = Files.walk(folder.resolve("cases").resolve(id))) {
      return files.filter(it -> it.endsWith(name)).sorted().findFirst().orElseThrow();
    }
  }

  private static String download(String button, String name) throws IOException {
    Path file = folder.resolve("downloads").resolve(name);
    page.click(button);
    page.await(() -> file.toFile().length() > 0);
    return new String(Files.readAllBytes(file), ISO_8859_1);
  }

  @Test
  void aWorkbookIsBroughtInItsDoubtSettledAndItsFormsEdited() throws Exception {
    page.upload(
        "[name=track]", Files.copy(EXAMPLES.resolve("moorland.xlsx"), folder.resolve("ours.xlsx")));
    page.await(() -> page.text(".doubt").contains("has no time"));
    page.fill(".doubt [name='--speed']", "20");
    page.type(Keys.ENTER);
    assertThat(page.text("#understood")).contains("6 edges every 7 days", "Yard, Mill, Summit");
    assertThat(page.texts("#names text")).contains("Beacon");

    page.press("Read the track another way");
    page.click("[name='--merge-repeats']");
    page.click("[name='--keep-both-directions']");
    assertThat(page.text(".doubt")).contains("Track › Merge repeated rows").doesNotContain("--");
    page.click("[name='--merge-repeats']");
    page.click("[name='--keep-both-directions']");

    page.press("Fleet");
    page.fill("#fleet-table tr:nth-child(2) [name=range]", "7h");
    page.press("Add a vehicle");
    page.type("<b>Hired</b>");
    page.fill("#fleet-table tr:nth-child(3) [name=range]", "9h");
    page.press("Save");
    page.press("Rules");
    page.press("Add a rule");
    page.type("wire");
    page.fill("#rules-table [name=interval]", "2 weeks");
    page.press("Save");
    page.press("Calendar");
    page.fill("[name='--first-day']", "2027-03-01");
    page.fill("[name='--off']", "sat,sun");
    page.press("Add a holiday");
    page.type("2027-03-03");
    page.press("Save");

    restart("ours/track");
    assertThat(page.text("#understood")).contains("<b>Hired</b>", "wire", "Saturday and Sunday");
    assertThat(file("ours", "fleet.csv")).content().contains("Light,light,7h", "<b>Hired</b>");
    assertThat(file("ours", "rules.csv")).content().contains("wire,2 weeks");
    assertThat(file("ours", "holidays.csv")).content().contains("2027-03-03");
  }

  @Test
  void aSolveIsWatchedStoppedPublishedAndHandedOut() throws Exception {
    page.click(".example");
    page.press("Go on to the plan");
    page.find("[name='--time-limit'] [value='30m']").click();
    page.press("Method");
    page.find("[name=strategy] [value=search]").click();
    page.press("Make a plan");
    page.await(() -> page.text("#best").contains("never late"));
    page.await(() -> !page.texts("#shifts .route").isEmpty());
    assertThat(page.texts(".curve path")).hasSize(1);
    page.press("Stop and keep this plan");
    page.await(() -> page.text("header .badge").equals("Draft"));
    assertThat(page.text(".verdict")).startsWith("All track is inspected in time.");

    page.click("#timeline td.shift");
    assertThat(page.text("#today .itinerary")).contains("inspecting", "Night at");
    String day = page.text("#when");
    page.type(Keys.ARROW_RIGHT);
    assertThat(page.text("#when")).isNotEqualTo(day);
    String cost = page.texts(".figures strong").get(0);
    page.press("Publish");

    restart("moorland/reports");
    assertThat(download("[name=html]", "moorland-1.html")).contains("<strong>" + cost);
    assertThat(download("[name=xlsx]", "moorland-1.xlsx")).startsWith("PK");
    assertThat(download("[name=ics]", "moorland-1.ics")).contains("BEGIN:VEVENT");
    assertThat(download("[name=csv]", "moorland-1.csv")).contains("Heavy");
    assertThat(download("[name=geojson]", "moorland-1.geojson")).contains("LineString");
    assertThat(download("[name=json]", "moorland-1.json")).contains("pcarp-plan/");
    Pcarp.Result check = new Pcarp(folder).run("check", published("moorland", 1).toString());
    assertThat(check.code()).isZero();
    assertThat(check.out()).contains(cost);
  }

  private static Path published(String id, int number) {
    return folder.resolve("cases").resolve(id).resolve("published/" + number + ".json");
  }

  /** Heavy's first shift that has a working day of rest after it. */
  private static WebElement movableShift() {
    return page.find("#timeline tbody tr td.shift:not(.pinned):has(+ td:not(.shift, .off))");
  }

  @Test
  void aShiftIsPinnedAndMovedByKeysAndPointerAndTheRestPlannedRoundIt() throws Exception {
    openPublished("hand", "plan");
    movableShift().click();
    page.type("p");
    assertThat(page.texts("#timeline .pinned")).hasSize(1);
    page.press("Undo");
    assertThat(page.texts("#timeline .pinned, #changes li")).isEmpty();

    movableShift().click();
    page.type(Keys.ENTER, Keys.ARROW_RIGHT);
    page.await(() -> page.text("#outlook").startsWith("Here: "));
    page.type(Keys.ENTER);
    List<String> byKeys = page.texts("#changes span");
    assertThat(byKeys).singleElement().asString().contains(" moves to ");
    assertThat(page.texts("#timeline .changed")).hasSize(2);
    page.press("Undo");

    WebElement shift = movableShift();
    new Actions(page.driver()).dragAndDrop(shift, page.find("#timeline td.off")).perform();
    page.settle();
    assertThat(page.text("#broken")).contains("Sat 6 Mar");
    assertThat(page.texts("#timeline .off.broken")).hasSize(1);
    page.click("#changes .remove");
    shift = movableShift();
    WebElement next = shift.findElement(By.xpath("following-sibling::td"));
    String place =
        "[data-row='%s'][data-day='%s']"
            .formatted(next.getDomAttribute("data-row"), next.getDomAttribute("data-day"));
    new Actions(page.driver()).dragAndDrop(shift, next).perform();
    page.settle();
    assertThat(page.texts("#changes span")).isEqualTo(byKeys);

    page.click("#timeline tbody tr:last-child td");
    page.press("Pin");

    plan("Plan round them");
    page.press("Publish");
    restart("hand/plan");
    assertThat(page.find(place).getDomAttribute("class")).contains("shift", "pinned");
    assertThat(page.find("#timeline tbody tr:last-child td").getDomAttribute("class"))
        .contains("pinned");
    String noPins = "\"pins\": []";
    assertThat(published("hand", 2)).content().contains("\"pins\"").doesNotContain(noPins);
    assertThat(published("hand", 1)).content().contains(noPins);
  }

  /** The map names a station beside its dot, well within the reach of a click. */
  private static void pick(String station) {
    page.fill("#find", station);
    new Actions(page.driver()).click(page.find("#stations .found")).perform();
    page.settle();
  }

  private static void enterDays(String first, String last) {
    page.fill("#change [name=first]", first);
    page.fill("#change [name=last]", last);
    page.click("#change .primary");
  }

  @Test
  void aSectionIsClosedByItsEndsAJobIsAddedAndWhatIsLateSaysWhy() throws Exception {
    openPublished("works", "plan");
    page.press("Close a section");
    pick("Summit");
    pick("Beacon");
    enterDays("2027-03-01", "2027-03-14");
    assertThat(page.text("#broken")).contains("Summit - Beacon", "closed");
    page.press("Add a job");
    page.fill("#change [name=from]", "Mill");
    page.fill("#change [name=to]", "Mine");
    enterDays("2027-03-02", "2027-03-04");
    assertThat(page.texts("#changes span"))
        .containsExactly(
            "Summit - Beacon is closed on Mon 1 Mar to Sun 14 Mar",
            "A job: Mill - Mine, Tue 2 Mar to Thu 4 Mar");

    plan("Plan round them");
    assertThat(page.texts("#broken")).isEmpty();
    assertThat(page.text(".verdict"))
        .contains("Summit - Beacon is late", "closed")
        .doesNotContain("Mine");
    assertThat(page.texts("#timeline tfoot .late")).isNotEmpty();
    page.press("Publish");

    restart("works/calendar");
    assertThat(page.text(".items")).contains("Summit..Beacon is closed on Mon 1 Mar to Sun 14 Mar");
    assertThat(published("works", 2)).content().contains("2027-03-14", "job 1");
  }

  @Test
  void aWeekIsTickedOffReplannedThrownAwayAndThenRecordedAndPublished() throws Exception {
    openPublished("weekly", "week");
    page.fill("[name=today]", "2027-03-08");
    page.press("Go on");
    page.click("#ticks li:last-child input");
    plan("Replan from today");
    page.press("What changes for each crew");
    assertThat(page.text(".crew tr.changed")).contains("Was ");
    assertThat(page.find(".crew tbody tr:not(.changed)").isDisplayed()).isFalse();
    page.press("Throw away");
    assertThat(page.text("header .badge")).isEqualTo("Published");

    page.press("Week");
    page.fill("[name=today]", "2027-03-15");
    page.press("Go on");
    page.upload("[name=done]", EXAMPLES.resolve("moorland-done.csv"));
    assertThat(page.text("#recorded")).contains("moorland-done.csv");
    plan("Replan from today");
    page.press("Publish");

    restart("weekly/reports");
    assertThat(page.texts("[name=plan] option")).hasSize(2);
    assertThat(published("weekly", 2)).content().contains("\"recorded\": true");
    page.click("#due-statement form button");
    assertThat(page.text("#due-statement table")).contains("recorded");
    page.click("#compliance-statement form button");
    assertThat(
            download(
                "#compliance-statement .statement button:last-child", "weekly-compliance.html"))
        .contains("was never late");

    page.resize(390, 800);
    page.press("Crews");
    assertThat(page.text("#crew0 .itinerary")).contains("Night at");
    String fits = "return document.documentElement.scrollWidth <= innerWidth";
    assertThat(page.driver().executeScript(fits)).isEqualTo(true);
  }

  @Test
  void aCopyIsChangedAndComparedAndTheLaterOfTwoTabsIsTold() throws Exception {
    openPublished("base", "plan");
    page.press("Cases");
    page.click("[aria-label='Copy base']");
    page.fill("#cases [name=name]", "dearer");
    page.press("Make the copy");
    page.press("Fleet");
    String later = page.driver().getWindowHandle();
    page.driver().switchTo().newWindow(WindowType.TAB);
    open("dearer/fleet");
    page.fill("[name='--shift-cost']", "500");
    page.driver().close();
    page.driver().switchTo().window(later);
    page.fill("[name='--shift-cost']", "7");
    assertThat(page.text("#problem")).contains("changed in another tab", "nothing was overwritten");
    page.press("Show the latest");
    assertThat(page.find("[name='--shift-cost']").getDomProperty("value")).isEqualTo("500");
    page.press("Plan");
    plan("Plan afresh");

    restart("");
    page.click("[aria-label='Compare base']");
    page.click("[aria-label='Compare dearer']");
    page.press("Compare");
    assertThat(page.text(".statement table")).contains("base", "dearer");
    assertThat(download(".statement button:last-child", "comparison.html")).contains("dearer");
    assertThat(file("dearer", "case.json")).content().contains("--shift-cost=500");
  }
}
