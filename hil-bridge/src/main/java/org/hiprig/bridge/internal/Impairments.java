package org.hiprig.bridge.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** The faults that hold on one link, and the means to apply them to each direction of it. */
public final class Impairments {
    private final List<LinkFault> active = new ArrayList<>();
    private final Inbox inbox;
    private final Pace pace;
    private final RandomGenerator random;
    private boolean pristine = true;

    public Impairments(Inbox inbox, Pace pace, long seed) {
        this.inbox = inbox;
        this.pace = pace;
        random = new SplittableRandom(seed);
    }

    public void set(LinkFault fault, boolean holds) {
        pristine = false;
        if (holds) {
            active.add(fault);
        } else {
            active.remove(fault);
        }
    }

    /** Whether no fault has held so far. */
    public boolean isPristine() {
        return pristine;
    }

    /** Whether nothing at all can get through, so that there is no use in waiting. */
    public boolean isCut() {
        return !active.isEmpty()
                && active.stream()
                        .anyMatch(fault -> fault.kind() == LinkFault.Kind.UNPLUG
                                || (fault.size() >= 1
                                        && (fault.kind() == LinkFault.Kind.DROP
                                                || fault.kind() == LinkFault.Kind.CORRUPT)));
    }

    /** A way to {@code wire} through the faults. */
    public Link impair(Link wire) {
        return new Direction(wire);
    }

    /** A way to {@code receiver} through the faults, for a link whose other end is not in this process. */
    public Receiver impairArrivals(Receiver receiver) {
        Link through = impair(bytes -> receiver.received(bytes, System.nanoTime()));
        return new Receiver() {
            @Override
            public void received(byte[] bytes, long nanos) {
                if (active.isEmpty()) {
                    receiver.received(bytes, nanos);
                } else {
                    through.send(bytes);
                }
            }

            @Override
            public void connection(boolean up) {
                receiver.connection(up);
            }

            @Override
            public void warning(String text) {
                receiver.warning(text);
            }

            @Override
            public void stranger() {
                receiver.stranger();
            }
        };
    }

    private boolean strikes(LinkFault.Kind kind) {
        return active.stream()
                .anyMatch(fault ->
                        fault.kind() == kind && (kind == LinkFault.Kind.UNPLUG || random.nextDouble() < fault.size()));
    }

    private final class Direction implements Link {
        private final Link wire;
        private byte @Nullable [] held;

        Direction(Link wire) {
            this.wire = wire;
        }

        @Override
        public void send(byte[] bytes) {
            if (active.isEmpty() && held == null) {
                wire.send(bytes);
                return;
            }
            if (strikes(LinkFault.Kind.UNPLUG) || strikes(LinkFault.Kind.DROP)) {
                return;
            }
            byte[] sent = bytes.length > 0 && strikes(LinkFault.Kind.CORRUPT) ? withBitFlipped(bytes) : bytes;
            byte[] overtaken = held;
            if (overtaken == null && strikes(LinkFault.Kind.REORDER)) {
                held = sent;
                return;
            }
            held = null;
            afterDelay(sent);
            if (strikes(LinkFault.Kind.DUPLICATE)) {
                afterDelay(sent);
            }
            if (overtaken != null) {
                afterDelay(overtaken);
            }
        }

        private byte[] withBitFlipped(byte[] bytes) {
            byte[] damaged = bytes.clone();
            int at = random.nextInt(bytes.length);
            damaged[at] = (byte) (damaged[at] ^ (1 << random.nextInt(Byte.SIZE)));
            return damaged;
        }

        /** In lock-step a delay would only be waited out, so there it takes no time. */
        private void afterDelay(byte[] bytes) {
            long nanos = pace.nanos(active.stream()
                    .filter(fault -> fault.kind() == LinkFault.Kind.DELAY)
                    .mapToDouble(LinkFault::size)
                    .sum());
            if (nanos == 0) {
                wire.send(bytes);
            } else {
                inbox.at(System.nanoTime() + nanos, () -> wire.send(bytes));
            }
        }
    }
}
