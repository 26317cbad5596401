package org.tempi.lang.theories;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tempi.core.text.Phrases;
import org.tempi.lang.result.Code;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.LostText;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryBase;
import org.tempi.lang.tempi.TheoryDefinition;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/** Lowers the theories of a file and its imports, each after its bases. */
final class Flattening {
    private static final int MOST_BASES = 200;

    private final Set<Statement> broken;
    private final Resolutions resolutions;
    private final Map<TheoryDefinition, List<LostText>> lost = new HashMap<>();
    private final Map<TheoryDefinition, Block> blocks = new LinkedHashMap<>();
    private final Set<TheoryDefinition> open = new LinkedHashSet<>();

    /** @param broken the statements to leave out, which the theories that are not sound join */
    Flattening(Set<Statement> broken, Resolutions resolutions) {
        this.broken = broken;
        this.resolutions = resolutions;
    }

    Map<TheoryDefinition, Block> lower(Unit root) {
        for (Unit unit : root.closure()) {
            List<TheoryDefinition> theories = unit.document().statements(TheoryDefinition.class);
            if (!theories.isEmpty()) {
                lost.putAll(LostMembers.in(unit.document()));
                theories.forEach(this::blockOf);
            }
        }
        return blocks;
    }

    private Block blockOf(TheoryDefinition theory) {
        if (!blocks.containsKey(theory)) {
            Findings findings = new Findings(theory);
            open.add(theory);
            Lineage lineage = new Lineage(theory, basesOf(theory, findings));
            open.remove(theory);
            lost.getOrDefault(theory, List.of()).forEach(findings::noteLost);
            if (broken.contains(theory)) {
                findings.noteUnsound();
            }
            blocks.put(theory, new Block(lineage, findings, resolutions));
            if (!findings.isSound()) {
                broken.add(theory);
            }
        }
        return blocks.get(theory);
    }

    private Map<TheoryDefinition, Block> basesOf(TheoryDefinition theory, Findings findings) {
        Map<TheoryDefinition, Block> bases = new LinkedHashMap<>();
        for (TheoryBase reference : theory.getBases()) {
            TheoryDefinition target = reference.getTheory();
            if (target.eIsProxy()) {
                reportUndefined(reference, findings);
            } else if (open.contains(target)) {
                reportCycle(reference, findings);
            } else {
                Block base = blockOf(target);
                findings.inherit(base.findings());
                bases.putAll(base.lineage().bases());
                bases.put(target, base);
            }
            if (bases.size() > MOST_BASES) {
                refuse(
                        new Mistake(
                                reference,
                                Code.TOO_DEEP,
                                "a theory may extend at most " + MOST_BASES + " others, directly or not"),
                        findings);
                return Map.of();
            }
        }
        return bases;
    }

    private static void refuse(Mistake mistake, Findings findings) {
        findings.report(mistake);
        findings.noteUnknownBase();
    }

    private static void reportUndefined(TheoryBase reference, Findings findings) {
        Unit unit = Unit.of(reference);
        Span place = Span.of(reference);
        String name = Scanner.name(place.in(unit.document().text()));
        if (!unit.mayLack(name)) {
            Stream<String> others = unit.theories().keySet().stream()
                    .filter(other -> !other.equals(Theories.blockOf(reference).getName()));
            unit.report(
                    place,
                    Code.UNDEFINED_NAME,
                    findings.undefined(place, "theory", name, others).getMessage());
        }
        findings.noteUnknownBase();
    }

    private void reportCycle(TheoryBase reference, Findings findings) {
        TheoryDefinition target = reference.getTheory();
        List<String> cycle = Stream.concat(open.stream().dropWhile(other -> other != target), Stream.of(target))
                .map(Wording::name)
                .toList();
        refuse(
                new Mistake(
                        reference,
                        Code.CYCLIC_EXTENSION,
                        "a theory cannot extend itself: " + String.join(" extends ", Phrases.elide(cycle, 4, "step"))),
                findings);
    }
}
