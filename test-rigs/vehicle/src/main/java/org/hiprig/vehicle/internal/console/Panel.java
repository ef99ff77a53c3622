package org.hiprig.vehicle.internal.console;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.hiprig.input.internal.Place;
import org.hiprig.obsw.internal.contract.CommandType;
import org.hiprig.vehicle.internal.flight.CycleData;
import org.hiprig.vehicle.internal.report.Chart;
import org.hiprig.vehicle.internal.report.Presentation;

/** A vehicle's part of the console of one run. This one has a plot for each channel, and no tiles. */
public class Panel {
    private final Presentation presentation;

    /** A live plot, whose scale always reaches from {@code low} to {@code high}, lest a quiet signal fill it with noise. */
    public record LivePlot(Chart chart, double low, double high) {}

    /** A telecommand that the operator sends, with its words for the events. */
    public record Uplink(CommandType command, long cycle, double[] values, String text) {}

    /** What the flight software has said of a telecommand. {@code state} is a word, and no answer follows one that is {@code last}. */
    public record Answer(int sequence, int opcode, String state, boolean last, String detail) {}

    public Panel(Presentation presentation) {
        this.presentation = presentation;
    }

    public List<LivePlot> plots() {
        return presentation.charts().stream()
                .map(chart -> new LivePlot(chart, 0, 0))
                .toList();
    }

    /** Its {@code tiles.html}, {@code tiles.css} or {@code tiles.js}. The script may define {@code showTiles(now, shown)}. */
    public String asset(String name) {
        return "";
    }

    /** What that script finds in {@code setup}, where {@code firstCommand} is the one that the form begins with. */
    public Map<String, Object> setup() {
        return Map.of();
    }

    /** What it finds in {@code now}. This is called in every cycle, and the supplier later, seldom, and on another thread. */
    public Supplier<Map<String, Object>> status(CycleData cycle) {
        return Map::of;
    }

    public List<Answer> answers(CycleData cycle) {
        return List.of();
    }

    /** What goes up for one telecommand of the operator's. */
    public List<Uplink> command(Uplink asked) {
        return List.of(asked);
    }

    /** What goes up for a patch, given its text and the files that came with it. */
    public List<Uplink> patch(String yaml, Map<String, String> files, boolean asMonitor) {
        throw Place.of("the patch").error("this flight software takes no patches", "Send telecommands");
    }

    /** Is told of what the run has taken. */
    public void sent(List<Uplink> uplinks) {}
}
