package org.tempi.ide.assist;

import java.io.File;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.TempiStandaloneSetup;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.scoping.Unit;
import org.tempi.lang.syntax.StrictParser;
import org.tempi.lang.tempi.Automaton;
import org.tempi.lang.tempi.Binder;
import org.tempi.lang.tempi.Definition;
import org.tempi.lang.tempi.ProcessDeclaration;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;
import org.tempi.lts.logic.Formula;
import org.tempi.process.term.Calculus;
import org.tempi.process.term.Relation;

/** Content assist. The parser is asked what may follow, and the calculus and the names in scope decide what is offered of it. */
public final class Proposals {
    private static final List<String> CONNECTIVES = List.of("then", "else", "using", "and", "or");

    private final Analysis analysis;
    private final Calculus calculus;
    private final StrictParser parser = TempiStandaloneSetup.injector().getInstance(StrictParser.class);
    private final Map<String, Proposal> proposals = new LinkedHashMap<>();
    private final Span typed;
    private final List<Lexeme> before;
    private final RoleTracker tracker;
    private final List<Lexeme> statement;

    private Proposals(Analysis analysis, Span typed) {
        this.analysis = analysis;
        this.typed = typed;
        calculus = analysis.unit().calculus();
        before = Scanner.tokens(analysis.text().substring(0, typed.start()));
        tracker = new RoleTracker(before);
        IntStream.range(1, before.size()).forEach(i -> tracker.next());
        statement = before.subList(tracker.statementStart(), before.size() - 1);
    }

    public static List<Proposal> at(Analysis analysis, int offset) {
        return DeepStack.call(() -> {
            List<Lexeme> lexemes = Scanner.scan(analysis.text().substring(0, offset));
            Lexeme last = lexemes.isEmpty() ? new Lexeme(Lexeme.Kind.SPACE, "", 0, 0) : lexemes.get(lexemes.size() - 1);
            boolean inText = last.kind() == Lexeme.Kind.OPEN_STRING;
            int start = inText
                    ? last.start() + 1
                    : last.isName() || last.kind() == Lexeme.Kind.RESERVED ? last.start() : offset;
            Proposals assist = new Proposals(analysis, new Span(start, offset));
            if (inText) {
                assist.addFiles();
            } else if (last.kind() != Lexeme.Kind.LINE_COMMENT && last.kind() != Lexeme.Kind.OPEN_COMMENT) {
                assist.addAll();
            }
            return assist.proposals.values().stream()
                    .sorted(Comparator.comparing((Proposal proposal) -> !proposal.isTypedIn(analysis.text()))
                            .thenComparing(Proposal::kind))
                    .toList();
        });
    }

    private boolean accepts(String continuation) {
        return parser.canContinue(
                analysis.text().substring(statement.get(0).start(), typed.start()) + " " + continuation);
    }

    private void add(String label, Proposal.Kind kind, String detail, String snippet) {
        // Case tells a process from a channel.
        if (label.startsWith(typed.in(analysis.text()))) {
            proposals.putIfAbsent(label, new Proposal(label, kind, detail, snippet, typed));
        }
    }

    private void addKeywords(Collection<String> words) {
        words.forEach(word -> add(word, Proposal.Kind.KEYWORD, "", word));
    }

    private void addTemplate(String label, String snippet) {
        add(
                label,
                Proposal.Kind.TEMPLATE,
                new Proposal(label, Proposal.Kind.TEMPLATE, "", snippet, typed)
                        .plainText()
                        .replaceAll("\\s+", " "),
                snippet);
    }

    private void addAll() {
        if (statement.isEmpty()) {
            addStatements();
            return;
        }
        Lexeme previous = statement.get(statement.size() - 1);
        if (statement.get(0).is("calculus")) {
            addKeywords(
                    statement.size() == 1
                            ? Arrays.stream(Calculus.values())
                                    .map(Calculus::toString)
                                    .toList()
                            : previous.is("timed") ? List.of("pi") : List.of());
        } else if (previous.is("using")) {
            statement.stream()
                    .filter(token -> Relation.of(token.text(), "").isPresent())
                    .reduce((first, last) -> last)
                    .ifPresent(symbol -> addKeywords(Relation.variantsOf(symbol.text(), calculus)));
        } else if (previous.is("\\")) {
            analysis.unit().sets().keySet().forEach(name -> add(name, Proposal.Kind.SET, "set", name));
        } else if (accepts("rec")) {
            addProcesses();
        } else if (accepts("max X")) {
            addFormulas();
        } else if (previous.is("'")
                || accepts("x")
                        && (tracker.mode() == RoleTracker.Mode.CHANNELS
                                || tracker.mode() == RoleTracker.Mode.MODALITY)) {
            addChannels();
            addKeywords(!accepts("tick") ? List.of() : calculus.isTimed() ? List.of("tau", "tick") : List.of("tau"));
        } else if (accepts("1")) {
            addValues();
        } else {
            addContinuations();
        }
    }

    private void addStatements() {
        if (before.size() == 1) {
            addKeywords(List.of("calculus"));
        }
        addKeywords(
                calculus.passesNames()
                        ? List.of("check", "law", "const", "import", "automaton")
                        : List.of("check", "law", "const", "set", "import", "automaton"));
        addTemplate("check two processes", "check \"${label}\": ${P} ~ ${Q};");
        addTemplate("check a formula", "check \"${label}\": ${P} |= ${deadlock_free};");
        addTemplate("law for all processes", "law \"${label}\" for P, Q: ${P} ~ ${Q};");
        addTemplate(
                "automaton with a delay",
                "automaton ${Name}(${p}) {\n  idle -> active: delay d [d <= ${p}];\n  active -> idle: ${out}!;\n}");
    }

    private void addProcesses() {
        tracker.boundNames().stream()
                .filter(Proposals::isUpper)
                .forEach(name -> add(name, Proposal.Kind.BOUND_NAME, "process variable", name));
        Lexeme previous = statement.get(statement.size() - 1);
        for (ProcessDeclaration declaration : analysis.unit().processes().values()) {
            if (declaration instanceof Definition definition) {
                addCall(
                        definition.getName(),
                        definition.getParameters().stream().map(Binder::getName).toList(),
                        "process");
            } else if (declaration instanceof Automaton automaton
                    && statement.get(0).is("check")
                    && previous.is("check", ":", "not", "~")) {
                addCall(
                        automaton.getName(),
                        automaton.getParameters().stream().map(Binder::getName).toList(),
                        "automaton");
            }
        }
        // The definition that is being written is not in the model while it is unfinished.
        List<Lexeme> head = statement.stream()
                .dropWhile(token -> token.is("agent"))
                .takeWhile(token -> !token.is("="))
                .filter(Lexeme::isName)
                .toList();
        if (!head.isEmpty() && head.get(0).kind() == Lexeme.Kind.UPPER_NAME) {
            addCall(head.get(0).text(), head.stream().skip(1).map(Lexeme::text).toList(), "process");
        }
        addChannels();
        addKeywords(calculus.passesNames() ? List.of("tau", "new") : List.of("tau", "rec", "if", "sum", "par"));
        addKeywords(accepts("not") ? List.of("not") : List.of());
        if (calculus.isTimed()) {
            addTemplate("t[n] delay", "t[${1}].${P}");
        }
        if (calculus == Calculus.RTCCS) {
            addTemplate("timeout", "<${P}, ${Q}>[${1}]");
        }
    }

    private void addCall(String name, List<String> parameters, String detail) {
        String arguments = parameters.isEmpty()
                ? ""
                : parameters.stream()
                        .map(parameter -> "${" + parameter + "}")
                        .collect(Collectors.joining(", ", "(", ")"));
        add(
                name + (parameters.isEmpty() ? "" : "(" + String.join(", ", parameters) + ")"),
                Proposal.Kind.PROCESS,
                detail,
                name + arguments);
    }

    private static boolean isUpper(String name) {
        return Scanner.scan(name).get(0).kind() == Lexeme.Kind.UPPER_NAME;
    }

    private void addBoundNames() {
        tracker.boundNames().stream()
                .filter(name -> !isUpper(name))
                .forEach(name -> add(name, Proposal.Kind.BOUND_NAME, "bound name", name));
    }

    private void addChannels() {
        // In CCS the bound names are integers, but for the actions of a law.
        if (calculus.passesNames() || statement.get(0).is("law")) {
            addBoundNames();
        }
        for (Unit unit : analysis.unit().closure()) {
            String text = unit.document().text();
            Highlight.of(text).stream()
                    .filter(token -> token.role() == Role.INPUT || token.role() == Role.OUTPUT)
                    .filter(token -> unit != analysis.unit() || token.span().start() != typed.start())
                    .map(token -> Scanner.plain(token.span().in(text)))
                    .filter(name -> !name.equals("'"))
                    .forEach(name -> add(name, Proposal.Kind.CHANNEL, "channel", name));
        }
    }

    private void addValues() {
        addBoundNames();
        analysis.unit().constants().keySet().forEach(name -> add(name, Proposal.Kind.CONSTANT, "constant", name));
        if (calculus.passesNames()
                && tracker.mode() != RoleTracker.Mode.TIME
                && !statement.get(0).is("const", "automaton")) {
            addChannels();
        }
        if (statement.get(0).is("law") && accepts("not")) {
            addTemplate("fresh", "fresh(${a}, ${P})");
        }
    }

    private void addFormulas() {
        tracker.boundNames().stream()
                .filter(Proposals::isUpper)
                .forEach(name -> add(name, Proposal.Kind.BOUND_NAME, "fixed-point variable", name));
        addKeywords(Arrays.stream(Formula.Atom.values())
                .filter(atom -> (atom != Formula.Atom.TIMELOCK_FREE || calculus.isTimed())
                        && (atom != Formula.Atom.INOPERABLE || calculus == Calculus.TIMED_PI))
                .map(Formula.Atom::toString)
                .toList());
        addKeywords(List.of("not", "min", "max"));
        addTemplate("always", "max X. ${tt} and [" + (calculus.isTimed() ? "-, tick" : "-") + "]X");
    }

    private void addContinuations() {
        addKeywords(CONNECTIVES.stream().filter(this::accepts).toList());
        if (statement.get(0).is("law")) {
            addKeywords(Stream.of("for", "where", "action", "time")
                    .filter(word -> !accepts("x") && accepts(word) && (calculus.isTimed() || !word.equals("time")))
                    .toList());
        }
        if (tracker.mode() == RoleTracker.Mode.AUTOMATON && accepts("delay d")) {
            addKeywords(List.of("delay"));
            addChannels();
        } else if (tracker.mode() == RoleTracker.Mode.AUTOMATON && (accepts("s - >") || accepts("s :"))) {
            IntStream.range(1, statement.size() - 1)
                    .filter(i -> statement.get(i).isName()
                            && (statement.get(i - 1).is("{", ";")
                                    || statement.get(i + 1).is(":")))
                    .forEach(i -> add(
                            statement.get(i).text(),
                            Proposal.Kind.PROCESS,
                            "state",
                            statement.get(i).text()));
        }
        if (statement.stream().anyMatch(token -> analysis.unit().processes().get(token.text()) instanceof Automaton)) {
            addKeywords(Stream.of("~", "when", "iff").filter(this::accepts).toList());
            proposals.remove("using");
        } else if (accepts("~")) {
            Arrays.stream(Relation.values())
                    .filter(relation -> relation.variant().isEmpty())
                    .forEach(relation ->
                            add(relation.symbol(), Proposal.Kind.KEYWORD, relation.adjective(), relation.symbol()));
            addKeywords(accepts("|=") ? List.of("|=") : List.of());
        }
    }

    private void addFiles() {
        if (before.size() < 3 || !before.get(before.size() - 3).is("import")) {
            return;
        }
        Path self = analysis.document().file().toAbsolutePath();
        for (Path file : ModelFiles.expand(List.of(self.getParent()))) {
            String relative = self.getParent().relativize(file).toString().replace(File.separatorChar, '/');
            if (!file.equals(self) && !relative.isEmpty()) {
                add(relative, Proposal.Kind.FILE, "file", relative);
            }
        }
    }
}
