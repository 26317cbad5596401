package org.tempi.lang.run;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.core.result.Status;
import org.tempi.core.result.Verdict;
import org.tempi.lang.claim.Obligation;
import org.tempi.lang.result.CheckResult;
import org.tempi.lang.result.Location;
import org.tempi.lang.result.Problem;
import org.tempi.lang.run.Doubts.Doubt;
import org.tempi.lang.scoping.DataScopes;
import org.tempi.lang.scoping.Mention;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.tempi.ChannelDeclarations;
import org.tempi.lang.tempi.Declaration;
import org.tempi.lang.tempi.Law;
import org.tempi.lang.tempi.Statement;
import org.tempi.lang.tempi.TheoryClaim;
import org.tempi.lang.tempi.TheoryLaw;
import org.tempi.lang.tempi.TheoryReduction;
import org.tempi.lang.tempi.Use;
import org.tempi.lang.text.Span;

/**
 * The statements whose meaning may change when the errors are mended: those in {@link Doubts}, and all that use one. It follows
 * the model and not the terms, in which a broken body is {@code 0} and a constant is a number.
 */
final class Stops {
    /** @param through the name in the statement's own text that leads to the doubt, or empty if it is direct */
    private record Stop(Doubt doubt, String through) {}

    private final Unit root;
    private final Doubts doubts;
    private final Map<Statement, Stop> stops = new HashMap<>();
    private final Map<Statement, List<Statement>> users = new HashMap<>();
    private final Deque<Statement> pending = new ArrayDeque<>();

    /** @param broken the statements that were not lowered */
    Stops(Unit root, Set<Statement> broken) {
        this.root = root;
        doubts = new Doubts(root);
        root.closure().stream()
                .flatMap(unit -> unit.problems().stream())
                .filter(Problem::isError)
                .findFirst()
                .ifPresent(first -> find(broken, first));
    }

    private void find(Set<Statement> broken, Problem firstError) {
        List<Statement> all = root.closure().stream()
                .flatMap(unit -> unit.document().statementsAndClaims().stream())
                .toList();
        doubts.general().ifPresent(doubt -> all.forEach(statement -> stop(statement, doubt)));
        doubts.statements().forEach((statement, error) -> stop(statement, ofText(statement, error)));
        List<Statement> ofData = all.stream()
                .filter(statement -> statement instanceof ChannelDeclarations || statement instanceof Use)
                .toList();
        for (Statement statement : all) {
            for (Mention mention : new LinkedHashSet<>(Mention.in(statement))) {
                if (mention instanceof Mention.OfData) {
                    ofData.forEach(used -> users.computeIfAbsent(used, unused -> new ArrayList<>())
                            .add(statement));
                }
                if (mention instanceof Mention.Declared declared) {
                    users.computeIfAbsent(declared.declaration(), unused -> new ArrayList<>())
                            .add(statement);
                }
                doubtOf(mention).ifPresent(doubt -> stop(statement, doubt));
            }
        }
        spread();
        // Whatever the reason that a statement has no term, nothing may use it.
        all.stream().filter(broken::contains).forEach(statement -> stop(statement, ofText(statement, firstError)));
        spread();
    }

    private static Doubt ofText(Statement statement, Problem error) {
        return new Doubt(error, statement instanceof Declaration declaration ? declaration.getName() : "that text");
    }

    private Optional<Doubt> doubtOf(Mention mention) {
        if (mention instanceof Mention.OfData) {
            return doubts.hiddenData().map(cause -> new Doubt(cause, "all that is declared of data"));
        }
        String name = mention.name();
        Optional<Problem> error = doubts.about(name);
        if (mention instanceof Mention.Declared) {
            return error.map(cause -> new Doubt(cause, name));
        }
        if (mention instanceof Mention.Unresolved) {
            return error.or(() -> doubts.mentioning(name)).map(cause -> new Doubt(cause, name));
        }
        boolean isValue = mention instanceof Mention.FreeValue && !DataScopes.isTruthValue(name);
        return error.map(cause -> new Doubt(cause, name))
                .or(() -> doubts.missingConstant(name)
                        .or(() -> doubts.hiddenConstant().filter(any -> isValue))
                        .map(cause -> new Doubt(cause, "to know if " + name + " is a constant")));
    }

    private void stop(Statement statement, Doubt doubt) {
        stop(statement, new Stop(doubt, ""));
    }

    private void stop(Statement statement, Stop stop) {
        if (stops.putIfAbsent(statement, stop) == null) {
            pending.add(statement);
        }
    }

    private void spread() {
        while (!pending.isEmpty()) {
            Statement used = pending.remove();
            Doubt doubt = stops.get(used).doubt();
            for (Statement user : users.getOrDefault(used, List.of())) {
                String name = used instanceof Declaration declaration ? declaration.getName() : "";
                stop(user, new Stop(doubt, name.equals(doubt.needed()) ? "" : name));
            }
        }
    }

    /** The statements that nothing can be said of. */
    Set<Statement> statements() {
        return stops.keySet();
    }

    /** A result for each stopped check and law of the file, unless it has an error itself. */
    List<CheckResult> results() {
        return root.document().statementsAndClaims().stream()
                .filter(Obligation::isClaim)
                .filter(statement -> stops.containsKey(statement) && !doubts.hasErrorIn(statement))
                .map(this::result)
                .toList();
    }

    private static String nounFor(Statement claim) {
        if (claim instanceof TheoryLaw law) {
            return law.isRefuted() ? "refute" : "law";
        }
        return claim instanceof TheoryReduction ? "reduce" : claim instanceof Law ? "law" : "check";
    }

    private CheckResult result(Statement statement) {
        Stop stop = stops.get(statement);
        Problem error = stop.doubt().error();
        Location place = error.location();
        String message = "stopped by an error in " + place.file().getFileName() + ", line " + place.line() + ": "
                + error.message() + "; this " + nounFor(statement) + " needs "
                + stop.doubt().needed() + (stop.through().isEmpty() ? "" : ", through " + stop.through());

        return new CheckResult(
                root.document().locate(Span.of(statement)),
                Obligation.labelOf(statement),
                Obligation.textOf(statement),
                Verdict.of(Status.UNKNOWN, message),
                Duration.ZERO,
                true,
                statement instanceof TheoryClaim);
    }
}
