package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ReportBrowserTest {
    @Test
    void aReportOpensFromDiskShowsANameAsTextAndZooms(@TempDir Path folder) {
        String name = "</script><script>alert(1)</script>";
        Hiprig.ok("run", "parallel-test", "--duration", "1h", "--set", "name=" + name, "--out", folder);
        try (Browser browser =
                Browser.open(folder.resolve("report.html").toUri().toString())) {
            assertThat(browser.driver().findElement(By.tagName("h1")).getText()).isEqualTo(name);
            assertThat(browser.driver().findElements(By.cssSelector("figure canvas")))
                    .hasSize(11);
            WebElement view = browser.driver().findElement(By.cssSelector("#timeline output"));
            assertThat(view.getText()).isEqualTo("0:00:00 to 1:00:00");

            WebElement plot = browser.driver().findElement(By.className("u-over"));
            int quarter = plot.getSize().getWidth() / 4;
            new Actions(browser.driver())
                    .moveToElement(plot, -quarter, 0)
                    .clickAndHold()
                    .moveByOffset(quarter, 0)
                    .release()
                    .perform();
            await().untilAsserted(() -> assertThat(view.getText()).matches("0:1[45]:\\d\\d to 0:(29|30):\\d\\d"));
            new Actions(browser.driver()).doubleClick(plot).perform();
            await().untilAsserted(() -> assertThat(view.getText()).isEqualTo("0:00:00 to 1:00:00"));
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    @Test
    @Tag("campaign")
    void aDescribedSpacecraftsReportDrawsItsUnitsAndPlots(@TempDir Path folder) {
        Hiprig.ok("run", "cubesat-nadir", "--duration", "10m", "--set", "checks=[]", "--out", folder);
        try (Browser browser =
                Browser.open(folder.resolve("report.html").toUri().toString())) {
            assertThat(browser.driver().findElements(By.cssSelector(".drawings text")))
                    .extracting(WebElement::getText)
                    .contains("st", "rw4", "+z, to nadir");
            assertThat(browser.driver().findElements(By.cssSelector("figure canvas")))
                    .hasSize(13);
            assertThat(browser.driver().findElement(By.id("timeline")).getText())
                    .contains("st valid");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }
}
