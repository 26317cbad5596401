package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.Limits;
import org.tempi.core.budget.Monitor;
import org.tempi.lts.explicit.Lts;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Label;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.term.Term;

/** No step of these networks is confluent, since each component always listens on a second channel. */
class CorridorsTest {
    private static final String RALLY = """
            calculus rtccs;
            Left(n) = ping.(if n == 0 then 'done.Left(20) else ('pong.Left(n - 1) + never)) + never;
            Right = 'ping.(pong.Right + 'again.Right + never2) + never2;
            Mute = late.('never + 'never2 + again);
            Spin = rec X.('ping.X + never) | rec X.(ping.X + never2);
            Rally = (Left(20) | Right | Mute) \\ {ping, pong, again, late, never, never2};
            Circle = (Spin | Mute) \\ {ping, again, late, never, never2};
            """;

    private static Lts explored(String process, Reduction reduction) {
        Budget budget = new Budget(Limits.DEFAULT, Monitor.NONE);
        return new NetworkCompiler(Texts.analyse(RALLY).program(), List.of(new Term.Call(process, List.of())), budget)
                .compile(reduction, Budget.ANY_EFFORT)
                .orElseThrow()
                .explore()
                .lts();
    }

    @Test
    void statesWithOneSilentStepAreSkippedOnlyIfSilentStepsAre() {
        assertEquals(43, explored("Rally", Reduction.STRONG).states());
        assertEquals(4, explored("Rally", Reduction.BRANCHING).states());
    }

    @Test
    void aCorridorThatIsACircleStillDiverges() {
        Lts circle = explored("Circle", Reduction.DIVERGENT);
        assertEquals(List.of(1, 1, Label.TAU), List.of(circle.states(), circle.transitions(), circle.labels()[0]));
    }
}
