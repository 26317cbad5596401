package org.tempi.process.explain;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Position;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.TickRun;

/** Tells a run that was found on zones and replayed on ticks, and whose last state does not satisfy a formula. */
public final class TimedPath {
    private TimedPath() {}

    public static Play of(TickRun run, Formula missed, String subject, boolean showsSilentSteps) {
        List<ModelChecker.Move> moves = new ArrayList<>();
        Map<ModelChecker.Move, TransitionSystem.Canonical> renamings = new IdentityHashMap<>();
        Position here = new Position(0, run.start(), Tuple.EMPTY);
        int loopsFrom = Integer.MAX_VALUE;
        for (TickRun.Event event : run.events()) {
            if (event instanceof TickRun.Step step) {
                moves.add(new ModelChecker.Move(here, step.label(), 1, Position.of(0, step.to())));
            } else if (event instanceof TickRun.Wait wait) {
                moves.add(new ModelChecker.Move(
                        here,
                        Label.TICK,
                        wait.ticks(),
                        Position.of(0, wait.states().values())));
            } else if (event instanceof TickRun.Renaming renaming) {
                moves.add(new ModelChecker.Move(
                        here, Label.TAU, 0, renaming.canonical().position()));
                renamings.put(moves.get(moves.size() - 1), renaming.canonical());
            }
            loopsFrom = event instanceof TickRun.Loop ? moves.size() : loopsFrom;
            here = moves.isEmpty() ? here : moves.get(moves.size() - 1).to();
        }
        // Where parts have changed places on the way, the run has not come back to the same state.
        boolean loops = loopsFrom < moves.size() && moves.get(loopsFrom).from().equals(here);
        OptionalInt loop = loops ? OptionalInt.of(loopsFrom) : OptionalInt.empty();
        Optional<Formula> awaited =
                loop.isPresent() ? Optional.of(missed.parts().get(0)) : Optional.empty();
        return FailurePath.of(
                run.system(),
                new ModelChecker.Counterexample(moves, here, missed, loop, awaited, false),
                move -> Optional.ofNullable(renamings.get(move)),
                subject,
                showsSilentSteps);
    }
}
