package org.hiprig.console.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.hiprig.bridge.internal.Pace;
import org.hiprig.console.internal.groundsystem.Xtce;
import org.hiprig.input.internal.Entry;
import org.hiprig.input.internal.InputException;
import org.hiprig.input.internal.YamlText;
import org.hiprig.loop.internal.ClosedLoop;
import org.hiprig.loop.internal.Operator;
import org.hiprig.scenario.internal.Scenario;
import org.hiprig.vehicle.internal.Turntables;
import org.hiprig.vehicle.internal.Vehicle;
import org.hiprig.vehicle.internal.console.Panel;
import org.hiprig.vehicle.internal.flight.RunObserver;
import org.hiprig.vehicle.internal.report.Presentation;
import org.junit.jupiter.api.Test;

class BoardTest {
    private final Scenario scenario = Turntables.scenario("turntable.noise_deg=0");
    private final Operator operator = Operator.atFixed(Pace.FAST);
    private final Panel panel = new Panel(new Presentation(scenario));
    private final Board board = new Board(scenario, operator, panel);

    private void request(String json) {
        new Requests(scenario, operator, board, panel)
                .serve(new Entry(YamlText.value(json, "the request"), "a request"));
    }

    @Test
    void aPageIsShownTheChannelsAndCanInjectTheVehiclesFault() {
        request("{do: fault, arguments: {fault: wheel-dead}}");
        try (ClosedLoop loop = new ClosedLoop(scenario, Vehicle.of(scenario).builtIn(scenario), operator)) {
            loop.run(List.of(RunObserver.ofCycles(board::add)));
        }
        assertThat(board.frame(10, 0).json())
                .contains("\"t\": 19.9", "\"estimate_deg\": 10,", "\"drive_deg_s2\": -10", "\"rate_deg_s\": \"");
        assertThat(board.windows()).startsWith(6000, 36_000);
    }

    @Test
    void whatTheVehicleLacksIsRefusedInWords() {
        assertThatThrownBy(() -> request("{do: patch, text: x}")).hasMessageContaining("takes no patches");
        assertThatThrownBy(() -> request("{do: fault, arguments: {fault: gyro-fail}}"))
                .hasMessageContaining("wheel-dead");
        assertThatThrownBy(() -> request("{do: telecommand, command: go, arguments: {}}"))
                .isInstanceOf(InputException.class);
    }

    @Test
    void pageAndDictionaryHoldNothingOfAnotherVehicle() {
        assertThat(ConsolePage.html(scenario, true, panel, board.windows()))
                .contains("True rate, deg/s")
                .doesNotContain("Spin rate", "two-gyro");
        assertThat(Xtce.text(scenario)).contains("each lasts 1/10 s").doesNotContain("Hipparcos");
    }
}
