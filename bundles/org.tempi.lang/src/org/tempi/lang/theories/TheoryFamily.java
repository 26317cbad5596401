package org.tempi.lang.theories;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.lang.claim.Family;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.claim.Question;
import org.tempi.lang.lowering.Broken;
import org.tempi.lang.lowering.Origins;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.tempi.TheoryDefinition;

/** The theories, and the claims in them. */
public final class TheoryFamily implements Family {
    private final Resolutions resolutions = new Resolutions();
    private final Map<TheoryDefinition, Block> blocks;

    /** Also reports the errors of the theories. */
    public TheoryFamily(Unit root, Set<Statement> broken, Origins origins) {
        blocks = new Flattening(broken, resolutions).lower(root);
        blocks.values().forEach(block -> block.rules().forEach((source, rule) -> origins.record(rule, source)));
    }

    public Theories theories() {
        return new Theories(blocks, resolutions);
    }

    @Override
    public Optional<Question> ask(Statement statement) {
        if (!(statement instanceof TheoryClaim claim)) {
            return Optional.empty();
        }
        Block block = blocks.get(Theories.blockOf(claim));
        if (!block.findings().isSound()) {
            throw new Broken();
        }
        return Optional.of(
                new Question.OfTheory(block.theory(), block.claim(claim).orElseThrow(Broken::new)));
    }

    @Override
    public void validate(List<Obligation> obligations) {
        // Lowering has found all that there is.
    }
}
