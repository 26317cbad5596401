package org.tempi.ide.navigation;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.scoping.Scopes;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Call;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.TheoryTerm;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Sources;
import org.tempi.lang.theories.Theories;
import org.tempi.lts.system.Numbering;
import org.tempi.process.term.NameUse;

/** Renames by trial: the edits are made on copies, and accepted only if all names are bound as before. */
record Renamer(Project project, String newName) {
    Renaming rename(Path file, int offset) {
        List<Analysis> before = project.connectedTo(file);
        Optional<Occurrence> chosen = Occurrence.at(before.get(0), offset);
        if (chosen.isEmpty()) {
            return new Renaming.Refusal("There is no name here to rename.");
        }
        List<Occurrence> uses = Project.uses(chosen.get().symbol(), before);
        Map<Path, String> texts = new HashMap<>();
        before.forEach(analysis -> texts.put(analysis.document().file(), analysis.text()));
        Function<Occurrence, String> written =
                use -> use.span().in(texts.get(use.location().file()));
        NewName name = NewName.of(newName);
        Optional<String> objection = before.get(0)
                        .elementAt(chosen.get().span())
                        .map(Theories::blockOf)
                        .isPresent()
                ? name.objectionInTheory(uses.stream().map(written).anyMatch(NewName::isInfix))
                : name.objection();
        if (objection.isPresent()) {
            return new Renaming.Refusal(objection.get());
        }
        Optional<Problem> error = firstError(before);
        if (error.isPresent()) {
            return new Renaming.Refusal(
                    "Mend the error in " + error.get().location().file().getFileName() + ", line "
                            + error.get().location().line() + ", first.");
        }
        Map<Path, List<Edit>> edits = uses.stream()
                .collect(Collectors.groupingBy(
                        use -> Sources.identity(use.location().file()),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                use -> new Edit(use.span(), name.inPlaceOf(written.apply(use))), Collectors.toList())));
        Sources edited = path -> DecodedText.of(
                Edit.apply(project.sources().read(path).text(), edits.getOrDefault(Sources.identity(path), List.of())));
        List<Analysis> after = before.stream()
                .map(analysis -> Analysis.of(analysis.document().file(), edited, Map.of()))
                .toList();
        error = firstError(after);
        if (error.isPresent()) {
            return new Renaming.Refusal("That would be an error: " + error.get().message() + ".");
        }
        if (!chains(before).equals(chains(after))) {
            return new Renaming.Refusal(newName + " binds differently, so some terms would need other brackets.");
        }
        if (!bindings(before).equals(bindings(after))) {
            return new Renaming.Refusal(
                    newName + " is in use here already: the renaming would capture it, or be captured.");
        }
        if (!captures(before).equals(captures(after))) {
            return new Renaming.Refusal(
                    "The renaming would change which free names of a definition are captured around one of its calls.");
        }
        return new Renaming.Edits(edits);
    }

    private static Optional<Problem> firstError(List<Analysis> analyses) {
        return analyses.stream()
                .flatMap(analysis -> analysis.problems().stream())
                .filter(Problem::isError)
                .findFirst();
    }

    /** For each name, the number of the first that means the same. */
    private static List<Integer> bindings(List<Analysis> analyses) {
        Numbering<Symbol> symbols = new Numbering<>();
        Ties ties = new Ties(analyses);
        return analyses.stream()
                .flatMap(analysis -> Occurrence.in(analysis).stream())
                .map(occurrence -> symbols.number(ties.representative(occurrence.symbol())))
                .toList();
    }

    /** The shapes of the terms of all theories: for each part, how many parts it has. */
    private static List<Integer> chains(List<Analysis> analyses) {
        return analyses.stream()
                .flatMap(analysis ->
                        EcoreUtil2.getAllContentsOfType(analysis.document().model(), TheoryTerm.class).stream())
                .map(term -> term.eContents().size())
                .toList();
    }

    /** For each free name of each π call, how many declarations out the one that captures it is, or -1. */
    private static List<Integer> captures(List<Analysis> analyses) {
        List<Integer> distances = new ArrayList<>();
        for (Analysis analysis : analyses.stream()
                .filter(each -> each.unit().calculus().passesNames())
                .toList()) {
            NameUse free = new NameUse(analysis.program(), NameUse.Role.ANY);
            for (Call call : EcoreUtil2.getAllContentsOfType(analysis.document().model(), Call.class)) {
                if (call.getTarget() instanceof Definition definition) {
                    List<String> around = Scopes.enclosing(call, Binder.class)
                            .map(Binder::getName)
                            .toList();
                    free.impliedIn(definition.getName()).forEach(name -> distances.add(around.indexOf(name)));
                }
            }
        }
        return distances;
    }
}
