package org.hiprig.input.internal;

import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.parser.Parser;

/** Stops a document at so many values, before they have filled the memory. */
final class CountingParser implements Parser {
    private final Parser parser;
    private final Runnable count;

    /** {@code count} is called for each value, and throws when there are too many. */
    CountingParser(Parser parser, Runnable count) {
        this.parser = parser;
        this.count = count;
    }

    @Override
    public boolean checkEvent(Event.ID choice) {
        return parser.checkEvent(choice);
    }

    @Override
    public Event peekEvent() {
        return parser.peekEvent();
    }

    @Override
    public Event getEvent() {
        Event event = parser.getEvent();
        if (event instanceof org.yaml.snakeyaml.events.NodeEvent) {
            count.run();
        }
        return event;
    }
}
