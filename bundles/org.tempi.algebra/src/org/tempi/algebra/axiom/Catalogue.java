package org.tempi.algebra.axiom;

import static org.tempi.algebra.axiom.Patterns.INJECTIVE;
import static org.tempi.algebra.axiom.Patterns.M;
import static org.tempi.algebra.axiom.Patterns.M_PLUS_N;
import static org.tempi.algebra.axiom.Patterns.N;
import static org.tempi.algebra.axiom.Patterns.NIL;
import static org.tempi.algebra.axiom.Patterns.NOTHING_SHARED;
import static org.tempi.algebra.axiom.Patterns.N_MINUS_M;
import static org.tempi.algebra.axiom.Patterns.N_POSITIVE;
import static org.tempi.algebra.axiom.Patterns.P;
import static org.tempi.algebra.axiom.Patterns.P_AVOIDS;
import static org.tempi.algebra.axiom.Patterns.Q;
import static org.tempi.algebra.axiom.Patterns.Q_OPERABLE;
import static org.tempi.algebra.axiom.Patterns.R;
import static org.tempi.algebra.axiom.Patterns.S;
import static org.tempi.algebra.axiom.Patterns.S_WAITS;
import static org.tempi.algebra.axiom.Patterns.ZERO;
import static org.tempi.algebra.axiom.Patterns.act;
import static org.tempi.algebra.axiom.Patterns.bang;
import static org.tempi.algebra.axiom.Patterns.delay;
import static org.tempi.algebra.axiom.Patterns.eq;
import static org.tempi.algebra.axiom.Patterns.hide;
import static org.tempi.algebra.axiom.Patterns.match;
import static org.tempi.algebra.axiom.Patterns.par;
import static org.tempi.algebra.axiom.Patterns.relabel;
import static org.tempi.algebra.axiom.Patterns.schema;
import static org.tempi.algebra.axiom.Patterns.scope;
import static org.tempi.algebra.axiom.Patterns.sum;
import static org.tempi.algebra.axiom.Patterns.tau;
import static org.tempi.algebra.axiom.Patterns.timeout;
import static org.tempi.process.term.Relation.OBSERVATION;
import static org.tempi.process.term.Relation.STRICT;
import static org.tempi.process.term.Relation.STRONG;
import static org.tempi.process.term.Relation.STRUCTURAL;
import static org.tempi.process.term.Relation.WEAK;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Relation;

/**
 * The axioms, for the prover, the quick-fixes and the manual alike. Numbers refer to Satoh and Tokoro, "A Formal Description
 * for Parallel Processes with Time Properties"; "added" marks what its figure 3 lacks. The laws of the π-calculus are as in
 * Sangiorgi and Walker, "The π-calculus".
 */
public final class Catalogue {
    private static final List<Axiom> ALL = new ArrayList<>();
    private static final Set<Calculus> EVERY = EnumSet.allOf(Calculus.class);
    private static final Set<Calculus> CCS = EnumSet.of(Calculus.CCS, Calculus.RTCCS);
    private static final Set<Calculus> PI = EnumSet.of(Calculus.PI, Calculus.TIMED_PI);
    private static final Set<Calculus> TIMED = EnumSet.of(Calculus.RTCCS, Calculus.TIMED_PI);
    private static final Set<Calculus> RTCCS = EnumSet.of(Calculus.RTCCS);
    private static final String ADDED = "added";
    private static final String OF_PI = "π";

    public static final Axiom SUM_COMMUTES = add("+ commutes", "4.3(1)", EVERY, STRUCTURAL, eq(sum(P, Q), sum(Q, P)));
    public static final Axiom SUM_ASSOCIATES =
            add("+ associates", "4.3(2)", EVERY, STRUCTURAL, eq(sum(P, sum(Q, R)), sum(sum(P, Q), R)));
    public static final Axiom SUM_IDEMPOTENT = add("+ is idempotent", "4.3(3)", EVERY, STRONG, eq(sum(P, P), P));
    public static final Axiom SUM_UNIT = add("unit of +", "4.3(4)", EVERY, STRUCTURAL, eq(sum(P, NIL), P));
    public static final Axiom PARALLEL_COMMUTES =
            add("| commutes", "4.4(1)", EVERY, STRUCTURAL, eq(par(P, Q), par(Q, P)));
    public static final Axiom PARALLEL_ASSOCIATES =
            add("| associates", "4.4(2)", EVERY, STRUCTURAL, eq(par(P, par(Q, R)), par(par(P, Q), R)));
    public static final Axiom PARALLEL_UNIT = add("unit of |", "4.4(3)", EVERY, STRUCTURAL, eq(par(P, NIL), P));

    public static final Axiom RESTRICT_SUM =
            add("restriction over +", "4.4(4)", CCS, STRONG, eq(hide(sum(P, Q)), sum(hide(P), hide(Q))));
    public static final Axiom RESTRICT_PARALLEL = add(
            "restriction over |", "4.4(5)", CCS, STRONG, eq(hide(par(P, Q)), par(hide(P), hide(Q)), NOTHING_SHARED));
    public static final Axiom RESTRICT_PREFIX = add(
            "restriction of a prefix",
            "4.4(6), π",
            EVERY,
            STRONG,
            new Axiom.Schema(
                    "(x.P) \\ L",
                    "x.(P \\ L)",
                    "0 instead if L has the channel of x. Likewise for new, if x does not otherwise mention its names",
                    Scoping::restrictPrefix,
                    Scoping::restrictionsUnderPrefix));
    public static final Axiom RELABEL_SUM =
            add("relabelling over +", "4.4(7)", CCS, STRONG, eq(relabel(sum(P, Q)), sum(relabel(P), relabel(Q))));
    public static final Axiom RELABEL_PARALLEL = add(
            "relabelling over |",
            "4.4(8), corrected",
            CCS,
            STRONG,
            eq(relabel(par(P, Q)), par(relabel(P), relabel(Q)), INJECTIVE));
    public static final Axiom RELABEL_PREFIX = add(
            "relabelling of a prefix",
            "4.4(9)",
            CCS,
            STRONG,
            schema("(x.P)[f]", "f(x).P[f]", "", Scoping::relabelPrefix));
    public static final Axiom RESTRICT_NIL = add("restriction of 0", ADDED, CCS, STRUCTURAL, eq(hide(NIL), NIL));
    public static final Axiom RELABEL_NIL = add("relabelling of 0", ADDED, CCS, STRONG, eq(relabel(NIL), NIL));
    public static final Axiom UNUSED_NAME = add(
            "unused name",
            "added, π",
            EVERY,
            STRONG,
            schema("new z.P", "P", "z does not occur in P. Likewise for \\ and relabelling", Scoping::dropUnused));
    public static final Axiom MERGE_SCOPES = add(
            "two scopes as one",
            "added, π",
            EVERY,
            STRONG,
            new Axiom.Schema(
                    "new y.new z.P",
                    "new y, z.P",
                    "in any order. Likewise for \\ and relabelling",
                    Scoping::merge,
                    Scoping::splits));

    public static final Axiom TIMEOUT_SAME =
            add("timeout to itself", "4.5(1)", RTCCS, STRONG, eq(timeout(S, S, N), S, S_WAITS));
    public static final Axiom TIMEOUT_JOIN = add(
            "timeouts in a row",
            "4.5(2)",
            RTCCS,
            STRONG,
            eq(timeout(S, timeout(S, Q, M), N), timeout(S, Q, M_PLUS_N), S_WAITS));
    public static final Axiom TIMEOUT_TAU = add(
            "tau beats a timeout",
            "4.5(3)",
            RTCCS,
            STRONG,
            eq(timeout(sum(tau(P), Q), R, N), sum(tau(P), Q), N_POSITIVE));
    public static final Axiom TIMEOUT_ONLY_TAU =
            add("tau alone beats a timeout", "4.5(3)", RTCCS, STRONG, eq(timeout(tau(P), R, N), tau(P), N_POSITIVE));
    public static final Axiom RESTRICT_TIMEOUT = add(
            "restriction over a timeout",
            "4.5(4)",
            RTCCS,
            STRONG,
            eq(hide(timeout(P, Q, N)), timeout(hide(P), hide(Q), N)));
    public static final Axiom RELABEL_TIMEOUT = add(
            "relabelling over a timeout",
            "4.5(5)",
            RTCCS,
            STRONG,
            eq(relabel(timeout(P, Q, N)), timeout(relabel(P), relabel(Q), N)));
    public static final Axiom CHOICE_AFTER = add(
            "choice after a timeout",
            "4.5(6)",
            RTCCS,
            STRONG,
            eq(timeout(P, sum(Q, R), N), sum(timeout(P, Q, N), timeout(P, R, N))));
    public static final Axiom CHOICE_BEFORE = add(
            "choice before a timeout",
            "4.5(7)",
            RTCCS,
            STRONG,
            eq(timeout(sum(P, Q), R, N), sum(timeout(P, R, N), timeout(Q, R, N))));
    public static final Axiom OUTER_FIRST = add(
            "the outer timeout fires first",
            "4.5(8)",
            RTCCS,
            STRONG,
            eq(timeout(timeout(P, Q, M), R, N), timeout(P, R, N), Facts.atLeast(M, N)));
    public static final Axiom INNER_FIRST = add(
            "the inner timeout fires first",
            "4.5(8)",
            RTCCS,
            STRONG,
            eq(timeout(timeout(P, Q, M), R, N), timeout(P, timeout(Q, R, N_MINUS_M), M), Facts.atLeast(N, M)));
    public static final Axiom TIMEOUT_ZERO = add("expired timeout", ADDED, RTCCS, STRONG, eq(timeout(P, Q, ZERO), Q));
    public static final Axiom TIMEOUT_NEVER = add(
            "a timeout that cannot fire",
            ADDED,
            RTCCS,
            STRONG,
            schema("<P, Q>[n]", "P", "P has a silent step before n ticks have passed", Timeouts::neverFiring));
    public static final Axiom TIMEOUT_SUM = add(
            "equal timeouts as one",
            ADDED,
            RTCCS,
            STRONG,
            eq(sum(timeout(P, Q, N), timeout(R, S, N)), timeout(sum(P, R), sum(Q, S), N)));
    public static final Axiom TIMEOUT_MERGE = add(
            "unequal timeouts as one",
            ADDED,
            RTCCS,
            STRONG,
            eq(
                    sum(timeout(P, Q, M), timeout(S, R, N)),
                    timeout(sum(P, S), sum(Q, timeout(S, R, N_MINUS_M)), M),
                    Facts.atLeast(N, M),
                    S_WAITS));
    public static final Axiom TIMEOUT_PREFIX = add(
            "prefixes into a timeout",
            ADDED,
            RTCCS,
            STRONG,
            eq(sum(timeout(P, Q, N), S), timeout(sum(P, S), sum(Q, S), N), S_WAITS));
    public static final Axiom TAU_BESIDE_TIMEOUT = add(
            "tau beats a timeout beside it",
            ADDED,
            RTCCS,
            STRONG,
            eq(sum(tau(P), timeout(Q, R, N)), sum(tau(P), Q), N_POSITIVE));
    public static final Axiom SHORTER_OFFER = add(
            "the shorter offer adds nothing",
            ADDED,
            RTCCS,
            STRONG,
            eq(sum(timeout(P, NIL, M), timeout(P, NIL, N)), timeout(P, NIL, N), Facts.atLeast(N, M)));
    public static final Axiom LIMITED_OFFER =
            add("a limited offer adds nothing", ADDED, RTCCS, STRONG, eq(sum(timeout(P, NIL, N), P), P));
    public static final Axiom WAIT_TOGETHER = add(
            "waiting together",
            ADDED,
            RTCCS,
            STRONG,
            eq(
                    par(timeout(NIL, P, M), timeout(NIL, Q, N)),
                    timeout(NIL, par(P, timeout(NIL, Q, N_MINUS_M)), M),
                    Facts.atLeast(N, M)));

    public static final Axiom EXPAND = add("expansion", "4.6(1)", CCS, STRONG, expansion("S", "T", "", 0));
    public static final Axiom EXPAND_ONE_TIMEOUT =
            add("expansion with a timeout", "4.6(2)", RTCCS, STRONG, expansion("<S, P>[1]", "T", "P | T", 1));
    public static final Axiom EXPAND_TWO_TIMEOUTS = add(
            "expansion with two timeouts", "4.6(3)", RTCCS, STRONG, expansion("<S, P>[1]", "<T, Q>[1]", "P | Q", 2));

    public static final Axiom DELAY_AS_TIMEOUT =
            add("delay as a timeout", ADDED, RTCCS, STRONG, eq(delay(N, P), timeout(NIL, P, N)));
    public static final Axiom DELAY_ZERO = add("no delay", "delays", TIMED, STRUCTURAL, eq(delay(ZERO, P), P));
    public static final Axiom DELAY_NIL = add("delay of 0", "delays", TIMED, STRONG, eq(delay(N, NIL), NIL));
    public static final Axiom DELAY_JOIN =
            add("delays add up", "delays", TIMED, STRONG, eq(delay(M, delay(N, P)), delay(M_PLUS_N, P)));
    public static final Axiom DELAY_SUM =
            add("delay over +", "delays", TIMED, STRONG, eq(delay(N, sum(P, Q)), sum(delay(N, P), delay(N, Q))));
    public static final Axiom DELAY_PARALLEL =
            add("delay over |", "delays", TIMED, STRONG, eq(delay(N, par(P, Q)), par(delay(N, P), delay(N, Q))));
    public static final Axiom DELAY_NEW = add(
            "delay over new",
            "delays",
            EnumSet.of(Calculus.TIMED_PI),
            STRONG,
            eq(delay(N, scope(P)), scope(delay(N, P))));
    public static final Axiom TAU_BESIDE_DELAY = add(
            "tau beats a delay",
            "delays",
            TIMED,
            STRONG,
            eq(
                    sum(tau(P), delay(N, Q)),
                    tau(P),
                    N_POSITIVE,
                    new Axiom.Proviso(
                            "in timed pi, Q has no delay by a name",
                            (values, facts) ->
                                    facts.isOperable(values.processes().get(Q)))));

    public static final Axiom NEW_NIL = add("new of 0", OF_PI, PI, STRUCTURAL, eq(scope(NIL), NIL));
    public static final Axiom EXTRUDE =
            add("scope extrusion", OF_PI, PI, STRUCTURAL, eq(scope(par(P, Q)), par(P, scope(Q)), P_AVOIDS));
    public static final Axiom NEW_SUM =
            add("new over +", OF_PI, PI, STRONG, eq(scope(sum(P, Q)), sum(scope(P), scope(Q))));
    public static final Axiom NEW_MATCH = add(
            "new over a match",
            OF_PI,
            PI,
            STRONG,
            schema(
                    "new z.[a = b]P",
                    "[a = b]new z.P",
                    "if z is one of a and b, the match is false",
                    Scoping::restrictMatch));
    public static final Axiom REPLICATION = add("replication", OF_PI, PI, STRUCTURAL, eq(par(bang(P), P), bang(P)));
    public static final Axiom REPLICATION_TWICE =
            add("replication twice", OF_PI, PI, STRONG, eq(par(bang(P), bang(P)), bang(P)));
    public static final Axiom MATCH_TRUE = add(
            "true match",
            OF_PI,
            PI,
            STRUCTURAL,
            schema("[a = a]P", "P", "", (term, facts) -> Scoping.sameNames(term, true, facts)));
    public static final Axiom MISMATCH_FALSE = add(
            "false mismatch",
            OF_PI,
            PI,
            STRONG,
            schema("[a != a]P", "0", "", (term, facts) -> Scoping.sameNames(term, false, facts)));
    public static final Axiom MATCH_SUM =
            add("match over +", OF_PI, PI, STRONG, eq(match(sum(P, Q)), sum(match(P), match(Q))));
    public static final Axiom MATCH_NIL = add("match of 0", OF_PI, PI, STRONG, eq(match(NIL), NIL));
    public static final Axiom MATCH_FALSE = addFragile(
            "match of different names",
            schema("[a = b]P", "0", "a and b differ; then [a != b]P is P", Scoping::differentNames));
    public static final Axiom EXPAND_PI = addFragile("expansion with names", expansion("S", "T", "", 0));

    public static final Axiom TAU_FIRST = add("a first tau", "4.10(1)", EVERY, WEAK, eq(tau(P), P));
    public static final Axiom TAU_AFTER_PREFIX =
            add("tau after a prefix", "4.10(2), 4.12(1)", EVERY, STRICT, eq(act(tau(P)), act(P)));
    public static final Axiom TAU_ABSORBS =
            add("tau absorbs its body", "4.10(3), 4.12(2)", EVERY, STRICT, eq(sum(tau(P), P), tau(P)));
    public static final Axiom TAU_SHORTCUT = add(
            "short cut past a tau",
            "4.10(4), 4.12(3), corrected",
            EVERY,
            STRICT,
            eq(sum(act(sum(tau(P), Q)), act(P)), act(sum(tau(P), Q)), Q_OPERABLE));
    public static final Axiom TAU_IN_TIMEOUT =
            add("tau before a timeout", "4.10(5)", RTCCS, WEAK, eq(timeout(tau(P), Q, N), P, N_POSITIVE));
    public static final Axiom TAU_AFTER_TIMEOUT = add(
            "tau after a timeout",
            "4.12(4)",
            RTCCS,
            OBSERVATION,
            eq(timeout(P, tau(Q), N), timeout(P, Q, N), N_POSITIVE));
    public static final Axiom TAU_AFTER_ANY_TIMEOUT =
            add("tau after any timeout", "4.10(6)", RTCCS, WEAK, eq(timeout(P, tau(Q), N), timeout(P, Q, N)));
    public static final Axiom TAU_BETWEEN = add(
            "tau between timeouts",
            "4.12(5)",
            RTCCS,
            OBSERVATION,
            eq(timeout(act(P), tau(timeout(act(P), Q, M)), N), timeout(act(P), Q, M_PLUS_N), N_POSITIVE));
    public static final Axiom TAU_BETWEEN_ANY = add(
            "tau between any timeouts",
            "4.10(7)",
            RTCCS,
            WEAK,
            eq(timeout(act(P), tau(timeout(act(P), Q, M)), N), timeout(act(P), Q, M_PLUS_N)));

    public static final Axiom UNFOLD = add(
            "unfolding a call",
            "definitions",
            EVERY,
            STRUCTURAL,
            new Axiom.Schema(
                    "A(e)",
                    "P with e for its parameters",
                    "A is defined as P",
                    Unfoldings::unfold,
                    Unfoldings::foldings));
    public static final Axiom UNFOLD_REC = add(
            "unfolding rec",
            "definitions",
            CCS,
            STRONG,
            new Axiom.Schema("rec X.P", "P with rec X.P for X", "", Unfoldings::unfoldRec, Unfoldings::recsIn));
    public static final Axiom EVALUATE = add(
            "evaluation",
            "definitions",
            CCS,
            STRUCTURAL,
            schema(
                    "if true then P else Q",
                    "P",
                    "likewise for false, and for sum and par over a known range",
                    Unfoldings::evaluate));

    /** The axioms that, read from left to right, make a term smaller and keep it strongly bisimilar. */
    public static final List<Axiom> SIMPLIFYING = List.of(
            SUM_UNIT,
            PARALLEL_UNIT,
            SUM_IDEMPOTENT,
            DELAY_ZERO,
            TIMEOUT_ZERO,
            DELAY_NIL,
            DELAY_JOIN,
            RESTRICT_NIL,
            RELABEL_NIL,
            NEW_NIL,
            UNUSED_NAME,
            TIMEOUT_TAU,
            TIMEOUT_ONLY_TAU,
            TIMEOUT_SAME,
            TIMEOUT_JOIN,
            OUTER_FIRST,
            TIMEOUT_NEVER,
            TAU_BESIDE_TIMEOUT,
            TAU_BESIDE_DELAY,
            SHORTER_OFFER,
            LIMITED_OFFER,
            REPLICATION,
            REPLICATION_TWICE,
            MATCH_TRUE,
            MISMATCH_FALSE,
            MATCH_NIL,
            MATCH_FALSE);

    /** The axioms that, read from left to right, remove a silent step or what it makes redundant. */
    public static final List<Axiom> SILENT = List.of(
            TAU_ABSORBS,
            TAU_SHORTCUT,
            TAU_AFTER_PREFIX,
            TAU_BETWEEN,
            TAU_AFTER_TIMEOUT,
            TAU_BETWEEN_ANY,
            TAU_AFTER_ANY_TIMEOUT,
            TAU_IN_TIMEOUT,
            TAU_FIRST);

    private Catalogue() {}

    public static List<Axiom> all() {
        return Collections.unmodifiableList(ALL);
    }

    private static Axiom add(String name, String source, Set<Calculus> calculi, Relation relation, Axiom.Rule rule) {
        ALL.add(new Axiom(name, source, calculi, relation, true, rule));
        return ALL.get(ALL.size() - 1);
    }

    /** An axiom of the π-calculus that a substitution can break. */
    private static Axiom addFragile(String name, Axiom.Rule rule) {
        ALL.add(new Axiom(name, OF_PI, PI, STRONG, false, rule));
        return ALL.get(ALL.size() - 1);
    }

    private static Axiom.Schema expansion(String left, String right, String later, int timeouts) {
        String now = "each step of either, and each handshake";
        return schema(
                left + " | " + right,
                later.isEmpty() ? now : "<" + now + ", " + later + ">[1]",
                "S and T are sums of prefixes",
                (term, facts) -> Expansion.expand(term, timeouts, facts));
    }
}
