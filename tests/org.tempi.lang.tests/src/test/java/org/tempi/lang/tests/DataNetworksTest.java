package org.tempi.lang.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tempi.core.result.Status;

/** Components with data that are large on their own, or endless. */
class DataNetworksTest {
    private static List<Status> statuses(String text) {
        return Texts.check("calculus ccs;\n" + text).stream()
                .map(result -> result.status())
                .toList();
    }

    /** As terms, this has 2^24 states for each of the counter's. */
    @Test
    void aLargeComponentIsStillPartOfANetwork() {
        assertEquals(List.of(Status.HOLDS, Status.FAILS), statuses("""
                function down(n, k) = if k == 0 then n - 1 else down(n, k - 1);
                Count(n) = if n == 0 then 'done<n> else step.Count(down(n, 100));
                Noise(i) = tau.tau.Noise(i) + tau.Noise(i) + 'never[i];
                System = (Count(5000) | par(i = 1..24) Noise(i)) \\ {never[-]};
                check System |= always possibly ([[step]]ff and [['done<1>]]ff);
                check System |= always [['done<0>]]ff;
                """));
    }

    @Test
    void aQueueThatOnlyItsContextBoundsIsExploredAsTerms() {
        assertEquals(List.of(Status.HOLDS, Status.FAILS, Status.HOLDS), statuses("""
                type Datum = 1..3;
                channel accept(Datum);
                Source(credit) = (if credit > 0 then accept(x).'push<x>.Source(credit - 1)) + refund.Source(credit + 1);
                Queue(q) = push(x).Queue(q ++ [x]) + (if q != [] then 'deliver<head(q)>.'refund.Queue(tail(q)));
                Fifo(q, n) = (if size(q) < n then accept(x).Fifo(q ++ [x], n))
                  + (if q != [] then 'deliver<head(q)>.Fifo(tail(q), n));
                System = (Source(7) | Queue([])) \\ {push, refund};
                check System <~~ Fifo([], 7) using traces;
                check System <~~ Fifo([], 6) using traces;
                check System |= always [accept(1)][accept]ff;
                """));
    }
}
