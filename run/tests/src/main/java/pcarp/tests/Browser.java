package pcarp.tests;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** A headless Chromium at the workbench. Each step ends once the page has no more work in hand. */
public final class Browser implements AutoCloseable {
  private final ChromeDriver driver;

  private Browser(File chromium, File chromedriver) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(chromium)
            .addArguments("--headless", "--disable-gpu", "--disable-quic", "--lang=en-US")
            .addArguments("--disable-dev-shm-usage", "--window-size=1440,1100")
            .addArguments("--disable-background-networking", "--disable-component-update");
    if (System.getProperty("user.name").equals("root")) {
      options.addArguments("--no-sandbox"); // Chromium refuses to start as root with it
    }
    driver =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(chromedriver).build(), options);
  }

  /** Empty unless Chromium and its driver are on the PATH. */
  public static Optional<Browser> start() {
    return onPath("chromium", "chromium-browser", "google-chrome")
        .flatMap(chromium -> onPath("chromedriver").map(driver -> new Browser(chromium, driver)));
  }

  private static Optional<File> onPath(String... names) {
    return Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
        .flatMap(directory -> Stream.of(names).map(name -> new File(directory, name)))
        .filter(File::canExecute)
        .findFirst();
  }

  public ChromeDriver driver() {
    return driver;
  }

  public void resize(int width, int height) {
    driver.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", height, "deviceScaleFactor", 1, "mobile", false));
  }

  public void downloadInto(Path folder) {
    driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", folder.toString()));
  }

  public void open(String address) {
    driver.get(address);
    settle();
  }

  public WebElement find(String selector) {
    return driver.findElement(By.cssSelector(selector));
  }

  /** Of all that a selector finds, read at one moment, as the page may be redrawn at any. */
  public List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].map(it => it.innerText ?? it.textContent)";
    return ((List<?>) requireNonNull(driver.executeScript(script, selector)))
        .stream().map(String::valueOf).toList();
  }

  public String text(String selector) {
    return String.join("\n", texts(selector));
  }

  /** The button or link whose words start so. */
  public void press(String words) {
    click(
        driver.findElement(
            By.xpath(
                "(//button | //a | //summary)[starts-with(normalize-space(), \"%s\")]"
                    .formatted(words))));
  }

  public void click(String selector) {
    click(find(selector));
  }

  private void click(WebElement element) {
    element.click();
    settle();
  }

  /** Replaces what a field holds, and leaves it. */
  public void fill(String selector, String text) {
    WebElement field = find(selector);
    if ("date".equals(field.getDomProperty("type"))) {
      field.sendKeys(text.substring(5).replace("-", "") + text.substring(0, 4));
      driver.executeScript("arguments[0].blur()", field);
    } else {
      field.sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE, text, Keys.TAB);
    }
    settle();
  }

  /** Keys for whatever has the focus. */
  public void type(CharSequence... keys) {
    for (CharSequence key : keys) {
      driver.switchTo().activeElement().sendKeys(key);
      settle();
    }
  }

  public void upload(String selector, Path file) {
    find(selector).sendKeys(file.toString());
    settle();
  }

  /** After two frames, so that an event which is on its way has started its work. */
  public void settle() {
    driver.executeAsyncScript(
        """
        const look = () => (document.body.ariaBusy === "true" ? setTimeout(look, 5) : arguments[0]());
        requestAnimationFrame(() => requestAnimationFrame(look));
        """);
  }

  public void await(BooleanSupplier condition) {
    long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(Pcarp.PATIENCE_SECONDS);
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > end) {
        throw new AssertionError("The page stays at:\n" + text("body"));
      }
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(50));
    }
    settle();
  }

  @Override
  public void close() {
    driver.quit();
  }
}
