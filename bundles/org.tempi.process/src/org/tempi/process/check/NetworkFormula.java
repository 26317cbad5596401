package org.tempi.process.check;

import java.util.Map;
import java.util.Optional;
import org.tempi.core.budget.Budget;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.lts.explicit.ExplicitSystem;
import org.tempi.lts.logic.Formula;
import org.tempi.lts.logic.ModelChecker;
import org.tempi.lts.logic.WeakForms;
import org.tempi.lts.network.Reduction;
import org.tempi.lts.system.Moves;
import org.tempi.process.ccs.CcsSystem;
import org.tempi.process.ccs.NetworkCompiler;
import org.tempi.process.ccs.Networks;
import org.tempi.process.term.Claim;
import org.tempi.process.term.Program;

/** Decides a formula on a CCS network, shrunk as far as the formula allows. Branching bisimilarity shrinks far more than strong. */
final class NetworkFormula {
    private static final long COMPILING_EFFORT = 500_000;

    /** A weak form makes a larger game and explains less, so a network that takes no more than this is checked as it is. */
    private static final long EFFORT_BEFORE_WEAK_FORMS = 12_000_000;

    /** @param checker has the verdict of the formula; where that is true, perhaps through a weak form */
    record Finding(ModelChecker checker, boolean skipsSilentSteps) {}

    private final Program program;
    private final Claim.Satisfies claim;
    private final boolean reduces;
    private final Budget budget;
    private final NetworkCompiler compiler;

    NetworkFormula(Program program, Claim.Satisfies claim, boolean reduces, Budget budget) {
        this.program = program;
        this.claim = claim;
        this.reduces = reduces;
        this.budget = budget;
        compiler = new NetworkCompiler(program, claim.terms(), budget);
    }

    /** Nothing if the process is no network of finite components, or has too many states all the same. */
    Optional<Finding> decide() {
        return budget.onTheSideUnlessFound(this::decideOnTerms).or(this::decideOnNetwork);
    }

    /** Nothing unless that is quicker than exploring the components. */
    private Optional<Finding> decideOnTerms() {
        CcsSystem system = new CcsSystem(program, budget);
        return compiler.race(
                system,
                COMPILING_EFFORT,
                () -> new Finding(
                        new ModelChecker(
                                new Moves.Cache(system, budget).leaping(reduces),
                                system.start(claim.process()),
                                claim.formula(),
                                Map.of()),
                        false));
    }

    private Optional<Finding> decideOnNetwork() {
        if (!reduces) {
            return decideOn(Reduction.NONE, Budget.ANY_EFFORT);
        }
        if (WeakForms.EQUIVALENT.leaves(claim.formula())) {
            return decideOn(Reduction.BRANCHING, Budget.ANY_EFFORT);
        }
        Optional<Formula> sufficient = WeakForms.QUOTIENT.sufficient(claim.formula());
        if (sufficient.isEmpty()) {
            return decideOn(Reduction.STRONG, Budget.ANY_EFFORT);
        }
        boolean onlyDeadlocksCount = WeakForms.QUOTIENT.leaves(claim.formula())
                && !program.calculus().isTimed();
        return decideOn(Reduction.STRONG, EFFORT_BEFORE_WEAK_FORMS)
                .or(() -> onlyDeadlocksCount
                        ? decideOn(Reduction.DIVERGENT, Budget.ANY_EFFORT)
                        : explore(Reduction.BRANCHING, Budget.ANY_EFFORT)
                                .flatMap(space -> prove(space, sufficient.get())));
    }

    /** If the weak form is false, only the strongly shrunk network can tell. */
    private Optional<Finding> prove(ExplicitSystem space, Formula sufficient) {
        boolean asItIs = WeakForms.EQUIVALENT.sufficient(claim.formula()).isPresent();
        return Optional.of(check(
                        asItIs ? space : space.quotient(Bisimilarity.BRANCHING, budget),
                        sufficient,
                        Reduction.BRANCHING))
                .filter(finding -> finding.checker().holds())
                .or(() -> decideOn(Reduction.STRONG, Budget.ANY_EFFORT));
    }

    private Optional<Finding> decideOn(Reduction reduction, long effort) {
        return explore(reduction, effort).map(space -> check(space, claim.formula(), reduction));
    }

    private Optional<ExplicitSystem> explore(Reduction reduction, long effort) {
        return compiler.compile(reduction, COMPILING_EFFORT)
                .filter(networks -> reduces || !networks.hasCopies())
                .flatMap(networks -> networks.exploreWithin(
                        networks.hasCopies() ? Math.min(effort, Networks.EFFORT_ON_COPIES) : effort));
    }

    private Finding check(ExplicitSystem space, Formula formula, Reduction reduction) {
        ModelChecker checker = new ModelChecker(
                new Moves.Cache(space, budget).leaping(false), space.starts().get(0), formula, Map.of());
        return new Finding(checker, reduction.skipsSilentSteps());
    }
}
