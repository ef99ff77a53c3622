package org.hiprig.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.interactions.Actions;

class ConsoleBrowserTest {
    private static final String NAME = "<script>alert(1)</script>";

    private Browser browser;

    @Test
    void anOperatorWatchesFailsAGyroSwitchesToTwoAndSeesTheAcknowledgement(@TempDir Path folder) {
        Hiprig.program("chromedriver");
        Background run = Background.start(
                "run", "three-gyro-apogee", "--set", "name=" + NAME, "--console", "--pace", "50x", "--out", folder);
        try (Browser opened = Browser.open(run.link())) {
            browser = opened;
            assertThat(find("h1").getText()).isEqualTo(NAME);
            see("#lock", "LOCKED");
            see("#estimator", "three-gyro");
            see("#links", "gyros on direct ok");
            assertThat(browser.driver().findElements(By.cssSelector("#plots canvas")))
                    .hasSize(6);

            find("#fault [name=unit]").sendKeys("5");
            find("#fault [name=lasting]").sendKeys(Keys.ENTER);
            see("#events", "fault-start gyro-fail, unit 5");
            see("#lock", "LOST");

            new Actions(browser.driver()).click(find("h1")).sendKeys("p").perform();
            see("#state", "PAUSED");
            find("#telecommand [name=estimator]").sendKeys("two");
            find("#telecommand button").sendKeys(Keys.ENTER);
            see("#receipts", "set-estimator, estimator two-gyro, monitor none SENT");
            new Actions(browser.driver()).sendKeys("s").perform();
            see("#receipts", "set-estimator, estimator two-gyro, monitor none EXECUTED");
            see("#estimator", "two-gyro");

            String points = find("#plots").getDomAttribute("data-points");
            browser.driver().navigate().refresh();
            see("#events", "fault-start gyro-fail, unit 5");
            see("#receipts", "EXECUTED");
            assertThat(find("#plots").getDomAttribute("data-points"))
                    .isEqualTo(points)
                    .isNotEqualTo("0");

            find("#telecommand [name=kind]").sendKeys("set-parameter");
            find("#telecommand [name=name]").sendKeys("band");
            see("#telecommand", "0.5 to 120 arcmin");

            find("#stop").click();
            browser.driver().switchTo().alert().accept();
            see("#verdict", "STOPPED");

            assertThat(browser.consoleErrors()).isEmpty();
        }
        assertThat(run.exit()).isOne();
        assertThat(Hiprig.ok("replay", folder).out()).startsWith("SAME");
    }

    @Test
    @Tag("campaign")
    void aPageOutlivesItsRunWithEveryStretchOfThePlots(@TempDir Path folder) {
        Hiprig.program("chromedriver");
        Background run = Background.start(
                "run", "three-gyro-apogee", "--console", "--paused", "--pace", "fast", "--out", folder);
        try (Browser opened = Browser.open(run.link())) {
            browser = opened;
            see("#state", "PAUSED");
            find("#pace").sendKeys("p");
            assertThat(run.exit()).isZero();
            see("#verdict", "PASSED");
            find("#window input").click();
            assertThat(find("#plots").getDomAttribute("data-points")).isEqualTo("563");
            assertThat(browser.consoleErrors()).isEmpty();
        }
    }

    private WebElement find(String selector) {
        return browser.driver().findElement(By.cssSelector(selector));
    }

    private void see(String selector, String text) {
        await().atMost(Duration.ofSeconds(30))
                .untilAsserted(() -> assertThat(find(selector).getText()).contains(text));
    }
}
