package org.tempi.ide.navigation;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.xtext.EcoreUtil2;
import org.tempi.lang.result.Code;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.ProcessTerm;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Span;
import org.tempi.lts.system.Names;

/** Learns what the analysis does not keep, by analysing a copy of the text in which a variable stands for it. */
public record Probes(Analysis analysis) {
    /**
     * The types of the values on a channel beside a process, with {@code ?} for what may be anything. Nothing if it has other shapes.
     *
     * @param indices how many the channel has
     */
    public Optional<List<String>> carried(ProcessTerm process, String channel, int indices, int values) {
        String fresh = unused("probe");
        String member = channel + variables(fresh + "i", indices, "[", "]");
        Span span = Span.of(process);
        String probe = " | " + fresh + variables(fresh + "i", indices, "(", ")") + "." + member
                + variables(fresh + "v", values, "(", ")") + ")";
        Analysis probed = analysis.withText(Edit.apply(
                analysis.text(), List.of(new Edit(span, "((" + span.in(analysis.text()) + ")" + probe))));
        List<String> types = EcoreUtil2.getAllContentsOfType(probed.document().model(), Binder.class).stream()
                .filter(binder -> binder.getName().startsWith(fresh + "v"))
                .flatMap(binder -> probed.lowered().types().typeOf(binder).stream())
                .toList();
        return Optional.of(types).filter(found -> found.size() == values && mismatches(probed) <= mismatches(analysis));
    }

    private static long mismatches(Analysis analysis) {
        return analysis.problems().stream()
                .filter(problem -> problem.code() == Code.TYPE_MISMATCH)
                .count();
    }

    private static String variables(String stem, int count, String open, String close) {
        return count == 0
                ? ""
                : IntStream.range(0, count).mapToObj(i -> stem + i).collect(Collectors.joining(", ", open, close));
    }

    /** A word that no name in sight begins with. */
    private String unused(String wanted) {
        return Names.unused(
                wanted,
                word -> analysis.unit().closure().stream()
                        .anyMatch(unit -> unit.document().text().contains(word)));
    }
}
