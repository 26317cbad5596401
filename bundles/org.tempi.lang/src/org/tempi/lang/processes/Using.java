package org.tempi.lang.processes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tempi.lang.tempi.Comparison;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Relation;

/** The words after {@code using}: a variant of the relation, {@code untimed}, or both. */
public record Using(Comparison comparison) {
    public static final String UNTIMED = "untimed";

    /** Those that may follow a relation's symbol. */
    public static List<String> wordsAfter(String symbol, Calculus calculus) {
        List<String> words = new ArrayList<>(Relation.variantsOf(symbol, calculus));
        if (calculus.isTimed() && Relation.of(symbol, "").orElseThrow().canBeUntimed()) {
            words.add(UNTIMED);
        }
        return words;
    }

    public Optional<Relation> relation() {
        return Relation.of(
                comparison.getRelation(),
                comparison.getVariants().stream()
                        .filter(word -> !word.equals(UNTIMED))
                        .findFirst()
                        .orElse(""));
    }

    public boolean untimed() {
        return comparison.getVariants().contains(UNTIMED);
    }
}
