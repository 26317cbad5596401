package org.tempi.process.term;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The relations that a check can claim: a symbol, and the variant after {@code using}. */
public enum Relation {
    STRONG("~", "", "strongly bisimilar"),
    STRONG_TRACES("~", "traces", "trace equivalent"),
    STRONG_SIMULATION("~", "simulation", "simulation equivalent"),
    STRONG_BARBED("~", "barbed", "barbed bisimilar"),
    STRONG_FULL("~", "full", "bisimilar under every substitution"),
    LATE("~", "late", "late bisimilar"),
    OPEN("~", "open", "open bisimilar"),
    BARBED_EQUIVALENCE("~", "barbed_equivalence", "barbed equivalent"),
    BARBED_CONGRUENCE("~", "barbed_congruence", "barbed congruent"),
    WEAK("~~", "", "weakly bisimilar"),
    WEAK_TRACES("~~", "traces", "weakly trace equivalent"),
    WEAK_SIMULATION("~~", "simulation", "weakly simulation equivalent"),
    WEAK_BARBED("~~", "barbed", "weakly barbed bisimilar"),
    BRANCHING("~~", "branching", "branching bisimilar"),
    WEAK_FULL("~~", "full", "weakly bisimilar under every substitution"),
    OBSERVATION("==", "", "observation congruent"),
    STRICT("==", "strict", "strictly observation congruent"),
    STRUCTURAL("===", "", "structurally congruent"),
    FASTER("<~", "", "in the delay order"),
    TRACE_INCLUSION("<~", "traces", "in the trace preorder"),
    SIMULATED("<~", "simulation", "in the simulation preorder"),
    WEAKLY_FASTER("<~~", "", "in the weak delay order"),
    WEAK_TRACE_INCLUSION("<~~", "traces", "in the weak trace preorder"),
    WEAKLY_SIMULATED("<~~", "simulation", "in the weak simulation preorder"),
    DIVERGENCE("~~", "divergence", "divergence-preserving branching bisimilar"),
    FAILURES("~~", "failures", "stable-failures equivalent"),
    FAILURES_REFINEMENT("<~~", "failures", "in the stable-failures preorder");

    private final String symbol;
    private final String variant;
    private final String adjective;

    Relation(String symbol, String variant, String adjective) {
        this.symbol = symbol;
        this.variant = variant;
        this.adjective = adjective;
    }

    /** @param variant empty for the plain relation */
    public static Optional<Relation> of(String symbol, String variant) {
        return Arrays.stream(values())
                .filter(relation -> relation.symbol.equals(symbol) && relation.variant.equals(variant))
                .findFirst();
    }

    /** The words that may follow {@code using} after a symbol. */
    public static List<String> variantsOf(String symbol, Calculus calculus) {
        return Arrays.stream(values())
                .filter(relation ->
                        relation.symbol.equals(symbol) && !relation.variant.isEmpty() && relation.belongsTo(calculus))
                .map(Relation::variant)
                .toList();
    }

    public String symbol() {
        return symbol;
    }

    public String variant() {
        return variant;
    }

    /** What two related processes are, as in "P and Q are ...". */
    public String adjective() {
        return adjective;
    }

    public boolean belongsTo(Calculus calculus) {
        return switch (this) {
            case STRONG_FULL, WEAK_FULL -> calculus.passesNames();
            case LATE, OPEN, BARBED_EQUIVALENCE, BARBED_CONGRUENCE -> calculus == Calculus.PI;
            case DIVERGENCE, FAILURES, FAILURES_REFINEMENT -> !calculus.isTimed();
            default -> true;
        };
    }

    public boolean ignoresSilentSteps() {
        return symbol.endsWith("~~") || symbol.equals("==");
    }

    /** Whether the relation ignores silent steps, and yet may tell an endless run of them from none. */
    public boolean seesDivergence() {
        return this == DIVERGENCE || this == FAILURES || this == FAILURES_REFINEMENT;
    }

    /** Whether {@code using untimed} can go with the relation. */
    public boolean canBeUntimed() {
        return symbol.endsWith("~~") && !seesDivergence();
    }

    /** Whether the relation must hold under every substitution of free names. */
    public boolean substitutes() {
        return this == STRONG_FULL || this == WEAK_FULL || this == BARBED_CONGRUENCE;
    }

    public boolean isBarbed() {
        return this == STRONG_BARBED || this == WEAK_BARBED;
    }

    public boolean isPreorder() {
        return symbol.startsWith("<");
    }

    /** The claim of this relation between two texts. */
    public String between(String left, String right) {
        return left + " " + symbol + " " + right + usingClause();
    }

    public String usingClause() {
        return variant.isEmpty() ? "" : " using " + variant;
    }

    @Override
    public String toString() {
        return symbol + usingClause();
    }
}
