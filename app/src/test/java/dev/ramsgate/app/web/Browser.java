package dev.ramsgate.app.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.junit.jupiter.api.Assumptions;
import org.openqa.selenium.By;
import org.openqa.selenium.OutputType;
import org.openqa.selenium.WebDriverException;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.logging.LogEntry;
import org.openqa.selenium.logging.LogType;

/** Headless Chromium at a laptop's width. Without it the test is skipped. Controls are found by their words, as a user finds them. */
public final class Browser implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(90);

    /** It warns at each start that it has no bindings for this version's debugging protocol, which we do not need. */
    private static final Logger VERSIONS = Logger.getLogger("org.openqa.selenium");

    public final ChromeDriver driver;

    private final Served served;
    private final ChromeDriverService service;

    public Browser(Served served) {
        this.served = served;
        VERSIONS.setLevel(Level.SEVERE);
        ChromeOptions options = new ChromeOptions()
                // The shell has the same engine, and starts in a fraction of the time.
                .setBinary(installed("chromium-headless-shell").orElseGet(() -> program("chromium")))
                .addArguments(
                        "--headless",
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                        "--disable-dev-shm-usage",
                        "--in-process-gpu",
                        "--enable-features=NetworkServiceInProcess2",
                        "--disable-features=BackForwardCache,SpareRendererForSitePerProcess,RenderDocument",
                        "--window-size=1366,900");
        if (System.getProperty("user.name").equals("root")) {
            options.addArguments("--no-sandbox");
        }
        service = new ChromeDriverService.Builder()
                .usingDriverExecutable(program("chromedriver"))
                .usingAnyFreePort()
                .build();
        driver = new ChromeDriver(service, options);
        // Other tests share the processor, and a script may make hundreds of edits.
        driver.manage().timeouts().scriptTimeout(PATIENCE.multipliedBy(3));
    }

    private static Optional<File> installed(String name) {
        return Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .map(folder -> new File(folder, name))
                .filter(File::canExecute)
                .findFirst();
    }

    private static File program(String name) {
        Optional<File> found = installed(name);
        Assumptions.assumeTrue(found.isPresent(), name + " is not installed");
        return found.orElseThrow();
    }

    public Browser open(String path) {
        driver.get(served.url(path));
        return this;
    }

    /** Tries until it gives something, since pages answer in their own time. */
    public <T> T eventually(String what, Supplier<Optional<T>> attempt) {
        Instant end = Instant.now().plus(PATIENCE);
        while (Instant.now().isBefore(end)) {
            try {
                Optional<T> result = attempt.get();
                if (result.isPresent()) {
                    return result.get();
                }
            } catch (WebDriverException changing) {
                // The page was replaced under the attempt.
                Thread.onSpinWait();
            }
            LockSupport.parkNanos(100_000_000);
        }
        throw new AssertionError(
                "never found " + what + " at " + driver.getCurrentUrl() + " in:\n" + text() + "\n" + errors());
    }

    public WebElement find(By where) {
        return eventually(
                where.toString(),
                () -> driver.findElements(where).stream()
                        .filter(WebElement::isDisplayed)
                        .findFirst());
    }

    /** A link or a button. */
    public Browser click(String words) {
        String where =
                "//*[self::a or self::button or self::summary or @role='button'][not(@disabled)][normalize-space()=\""
                        + words + "\" or @aria-label=\"" + words + "\"]";
        eventually(
                words,
                () -> shown(where).map(one -> {
                    one.click();
                    return one;
                }));
        return this;
    }

    /** The control under a label. */
    public WebElement control(String label) {
        return eventually(
                label,
                () -> shown("//label[span[normalize-space()=\"" + label
                        + "\"]]//*[self::input or self::select or self::textarea] | //*[@aria-label=\"" + label
                        + "\"]"));
    }

    /** The first visible match, in one call, and scrolled clear of the bars that stick to the window's edges. */
    private Optional<WebElement> shown(String xpath) {
        return Optional.ofNullable((WebElement) driver.executeScript("""
                const found = document.evaluate(arguments[0], document, null, XPathResult.ORDERED_NODE_ITERATOR_TYPE);
                for (let one; (one = found.iterateNext()); ) {
                  if (one.checkVisibility({visibilityProperty: true, opacityProperty: true})) {
                    one.scrollIntoView({block: 'center'});
                    return one;
                  }
                }
                return null;
                """, xpath));
    }

    public Browser type(String label, String text) {
        WebElement control = control(label);
        if (!control.getTagName().equals("select")) {
            control.clear();
        }
        control.sendKeys(text);
        return this;
    }

    public Browser sees(String words) {
        eventually("\"" + words + "\"", () -> Optional.of(text()).filter(text -> text.contains(words)));
        return this;
    }

    public String text() {
        return (String) driver.executeScript("return document.body.innerText.replaceAll('\\u00a0', ' ')");
    }

    /** Saves a picture of the page if -Dscreenshots names a folder. */
    public Browser shoot(String name) throws IOException {
        String folder = System.getProperty("screenshots");
        if (folder != null) {
            Files.write(
                    Files.createDirectories(Path.of(folder)).resolve(name + ".png"),
                    driver.getScreenshotAs(OutputType.BYTES));
        }
        return this;
    }

    /** Faults of scripts, and breaches of the content security policy. A refused request is no fault. */
    private List<String> errors() {
        return driver.manage().logs().get(LogType.BROWSER).getAll().stream()
                .filter(entry -> entry.getLevel().equals(Level.SEVERE))
                .map(LogEntry::getMessage)
                .filter(message -> !message.matches("(?s).*status of 4\\d\\d.*") || message.contains("/assets/"))
                .toList();
    }

    private boolean isDriver(ProcessHandle process) {
        return process.info().arguments().stream()
                .flatMap(Arrays::stream)
                .anyMatch(("--port=" + service.getUrl().getPort())::equals);
    }

    @Override
    public void close() {
        try {
            assertThat(errors()).isEmpty();
        } finally {
            // Debian starts the shell from a script, and the driver would end only that.
            List<ProcessHandle> started = ProcessHandle.current()
                    .descendants()
                    .filter(this::isDriver)
                    .flatMap(ProcessHandle::descendants)
                    .toList();
            driver.quit();
            started.forEach(ProcessHandle::destroy);
        }
    }
}
