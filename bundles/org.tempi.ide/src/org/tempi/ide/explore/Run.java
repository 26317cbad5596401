package org.tempi.ide.explore;

import java.util.List;
import java.util.Optional;
import org.tempi.core.result.ModelError;
import org.tempi.ide.assist.Highlight;
import org.tempi.process.explore.Simulation;

/** A run that the user steers, with a history to go back and forward in. Any method may throw {@link LimitReached}. */
public interface Run {

    /** The whole history, also what lies ahead. */
    List<Simulation.Moment> timeline();

    int present();

    List<Simulation.Choice> choices();

    /** Takes one of the {@link #choices}. */
    void take(int choice);

    /** Goes to a point of the timeline, and tells whether there is such a point. */
    boolean goTo(int moment);

    default Simulation.Moment now() {
        return timeline().get(present());
    }

    /** What the present offers, and what there is to say of it. */
    record Outlook(List<Simulation.Choice> choices, Optional<String> remark) {}

    /** Where the model has an error, there are no choices and the remark tells why, so that the run can still be shown and taken back. */
    default Outlook outlook() {
        try {
            return new Outlook(choices(), remark());
        } catch (ModelError error) {
            return new Outlook(List.of(), Optional.of("an error in a step from here: " + error.getMessage()));
        }
    }

    /** What the time of a moment counts: "time" or "step". */
    String clock();

    /** What there is to say of the present besides its term and its steps. */
    default Optional<String> remark() {
        return Optional.empty();
    }

    /** The colours of one of its terms, unless that reads like a process. */
    default Optional<List<Highlight>> highlights(String term) {
        return Optional.empty();
    }
}
