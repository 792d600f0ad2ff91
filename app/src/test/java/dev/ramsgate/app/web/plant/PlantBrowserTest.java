package dev.ramsgate.app.web.plant;

import static org.assertj.core.api.Assertions.assertThat;

import dev.ramsgate.app.web.Browser;
import dev.ramsgate.app.web.Served;
import dev.ramsgate.data.plant.entry.PlantTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlantBrowserTest {
    @Test
    void aNewUserImportsAnExportAndRecordsATest(@TempDir Path folder, @TempDir Path desk) throws IOException {
        Path large = Files.write(desk.resolve("large.csv"), new byte[2_500_000]);
        Path orders = Files.writeString(desk.resolve("orders.csv"), ImportTest.ORDERS);
        try (Served served = new Served(folder);
                Browser browser = new Browser(served)) {
            browser.open("/equipment")
                    .sees("No equipment yet")
                    .click("Import a file")
                    .control("File")
                    .sendKeys(large.toString());
            browser.sees("large.csv is 3 MB, and the most that can be sent is 2 MB")
                    .shoot("import");
            browser.control("File").sendKeys(orders.toString());
            browser.sees("How it was read")
                    .shoot("match")
                    .type("Dates", "day")
                    .type("ZM01 means", "failure")
                    .type("ZM09 means", "Leave")
                    .shoot("codes")
                    .click("Check the rows");
            browser.sees("1 row is invalid")
                    .shoot("review")
                    .type("Type of the new tags", "pump")
                    .control("Skip the invalid rows, and store the others")
                    .click();
            browser.click("Import the rows")
                    .sees("Fit the failures of every pump")
                    .shoot("batch");
            browser.click("Fit the failures of every pump").sees("Kaplan-Meier").shoot("fitted");

            Plants.take(folder, "", PlantTable.EQUIPMENT, Plants.EQUIPMENT);
            Plants.take(folder, "", PlantTable.EVENTS, Plants.EVENTS);
            browser.open("/equipment")
                    .sees("4 tags")
                    .shoot("equipment")
                    .click("P-1")
                    .sees("Data sheet")
                    .shoot("tag");
            browser.open("/equipment/tag?tag=PSV-1")
                    .click("Record a proof test")
                    .type("Lift pressure (barg)", "a lot")
                    .click("Record the proof test");
            browser.sees("is not a number")
                    .shoot("event")
                    .type("Lift pressure (barg)", "16")
                    .click("Record the proof test");

            assertThat(browser.sees("is recorded").shoot("recorded").text())
                    .contains("counts as failed: fails to open");
        }
    }
}
