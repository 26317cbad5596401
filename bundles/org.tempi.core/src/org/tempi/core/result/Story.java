package org.tempi.core.result;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.tempi.core.text.Phrases;

/** What has happened so far, as a phrase such as "s, 3 ticks and 'r". Runs of ticks, of silent steps and of one action are counted. */
public final class Story {
    private static final int KEPT_AT_EACH_END = 30;
    private static final int CHANNELS_NAMED = 12;
    private static final int REPEATS_SPELLED = 6;

    private final boolean showsSilentSteps;
    private final List<String> events = new ArrayList<>();
    private final List<String> handshakes = new ArrayList<>();
    private long ticks;
    private long silentSteps;
    private boolean foldedSilentSteps;

    public Story(boolean showsSilentSteps) {
        this.showsSilentSteps = showsSilentSteps;
    }

    public void add(String event) {
        endRun();
        events.add(event);
    }

    public void addTicks(int count) {
        if (silentSteps > 0) {
            endRun();
        }
        ticks += count;
    }

    /** @param handshake its channel, if it has one; asked for only if it will be named */
    public void addSilentStep(Supplier<Optional<String>> handshake) {
        if (!showsSilentSteps) {
            foldedSilentSteps = true;
            return;
        }
        if (ticks > 0) {
            endRun();
        }
        silentSteps++;
        if (handshakes.size() <= CHANNELS_NAMED) {
            handshake.get().ifPresent(handshakes::add);
        }
    }

    private void endRun() {
        if (ticks > 0) {
            events.add(Phrases.count(ticks, "tick"));
        }
        if (silentSteps > 0) {
            if (handshakes.size() > CHANNELS_NAMED) {
                handshakes.set(CHANNELS_NAMED, "...");
            }
            events.add(Phrases.count(silentSteps, "silent step")
                    + (handshakes.isEmpty() ? "" : " (on " + String.join(", ", handshakes) + ")"));
        }
        ticks = 0;
        silentSteps = 0;
        handshakes.clear();
    }

    /** "after ...", or "at the start". */
    public String when() {
        String phrase = toString();
        return phrase.isEmpty() ? "at the start" : "after " + phrase;
    }

    @Override
    public String toString() {
        endRun();
        if (events.isEmpty()) {
            return foldedSilentSteps ? "silent steps" : "";
        }
        List<String> shown = Phrases.elide(withRepeatsCounted(), KEPT_AT_EACH_END, "step");
        int last = shown.size() - 1;
        return last == 0 ? shown.get(0) : String.join(", ", shown.subList(0, last)) + " and " + shown.get(last);
    }

    private List<String> withRepeatsCounted() {
        List<String> counted = new ArrayList<>();
        for (int from = 0, to = 0; from < events.size(); from = to) {
            while (to < events.size() && events.get(to).equals(events.get(from))) {
                to++;
            }
            counted.addAll(
                    to - from <= REPEATS_SPELLED
                            ? events.subList(from, to)
                            : List.of(events.get(from) + " " + Phrases.count(to - from, "time")));
        }
        return counted;
    }
}
