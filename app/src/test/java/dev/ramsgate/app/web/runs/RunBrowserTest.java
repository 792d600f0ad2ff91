package dev.ramsgate.app.web.runs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Browser;
import dev.ramsgate.app.web.Served;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class RunBrowserTest {
    @TempDir
    Path folder;

    private static List<String> ticks(WebElement chart) {
        return chart.findElements(By.cssSelector(".tick.middle")).stream()
                .map(WebElement::getText)
                .toList();
    }

    @Test
    void userFitsExploresKeepsRunsComparesAndCancels() throws IOException {
        Files.writeString(folder.resolve("endless.yaml"), RunsTest.ENDLESS);
        try (Served served = new Served(folder);
                Browser browser = new Browser(served)) {
            browser.open("/fit")
                    .shoot("fit-empty")
                    .type("Lives", "1180 F\n-5 F\n2710 F")
                    .click("Fit")
                    .click("Line 2")
                    .shoot("fit-refused");
            assertThat(browser.driver.executeScript("return getSelection().toString()"))
                    .isEqualTo("-5 F");
            browser.open("/fit").click("Try it on made-up lives");

            WebElement chart = browser.find(By.cssSelector(".explorable"));
            WebElement readout = browser.driver.findElement(By.cssSelector(".readout"));
            new Actions(browser.driver)
                    .scrollToElement(chart)
                    .moveToElement(chart.findElements(By.cssSelector(".dot")).get(2))
                    .perform();
            assertThat(readout.getText()).contains("2,710");
            browser.shoot("fit");
            chart.sendKeys(Keys.ARROW_RIGHT);
            assertThat(readout.getText()).contains("3,020");
            List<String> whole = ticks(chart);
            chart.sendKeys("++");
            assertThat(ticks(chart)).isNotEqualTo(whole);
            // The failure at 3,020 hours stands just right of the tick for 3,000.
            double tick = Double.parseDouble(chart.findElements(By.cssSelector(".tick.middle"))
                    .get(ticks(chart).indexOf("3,000"))
                    .getDomAttribute("x"));
            assertThat(Double.parseDouble(
                                    chart.findElement(By.cssSelector(".marker")).getDomAttribute("cx"))
                            - tick)
                    .isBetween(2.0, 10.0);
            browser.shoot("fit-zoomed");
            chart.sendKeys("0");
            assertThat(ticks(chart)).isEqualTo(whole);
            new Actions(browser.driver)
                    .moveToElement(chart)
                    .clickAndHold()
                    .moveByOffset(80, -60)
                    .release()
                    .perform();
            assertThat(ticks(chart)).isNotEmpty().isNotEqualTo(whole);

            browser.type("Name of the study", "Seals").click("Keep as a study").sees("The fit is kept as Seals.yaml");
            browser.open("/runs/latest?study=Seals.yaml")
                    .shoot("no-results")
                    .click("Run")
                    .sees("All runs (1)")
                    .sees("Download report");
            Files.writeString(folder.resolve("Seals.tsv"), "7000\tF\n", StandardOpenOption.APPEND);
            Files.writeString(folder.resolve("Seals.yaml"), "    confidence: 0.95\n", StandardOpenOption.APPEND);
            browser.click("Run")
                    .sees("All runs (2)")
                    .sees("Download report")
                    .shoot("results")
                    .click("All runs (2)")
                    .sees("Compare the two ticked")
                    .shoot("runs");
            browser.driver.findElements(By.name("run")).forEach(WebElement::click);
            browser.click("Compare the two ticked")
                    .sees("Seals.tsv has changed.")
                    .shoot("compare");

            browser.open("/runs/latest?study=endless.yaml")
                    .click("Run")
                    .sees("Calculating plant")
                    .shoot("progress")
                    .click("Cancel")
                    .sees("This run was cancelled");
        }
    }
}
