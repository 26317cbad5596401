package org.tempi.convert.caal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tempi.convert.ccs.Agent;
import org.tempi.convert.ccs.AgentParser;
import org.tempi.convert.ccs.Program;
import org.tempi.convert.ccs.Spelling;
import org.tempi.convert.ccs.Tokens;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Comments;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/** Makes definitions of a CAAL program, and a check of each property of its project. */
public final class CaalConverter {
    private record Relation(boolean isPreorder, String variant) {}

    private static final Map<String, Relation> RELATIONS = Map.of(
            "Bisimulation", new Relation(false, ""),
            "Simulation", new Relation(true, "simulation"),
            "SimulationEquivalence", new Relation(false, "simulation"),
            "TraceInclusion", new Relation(true, "traces"),
            "TraceEquivalence", new Relation(false, "traces"));

    private static final String OTHER_FORMAT = "; for a script of the Concurrency Workbench, choose the format cwb";

    private final Script script = new Script();
    private final Project project;
    private final Tokens tokens;
    private final AgentParser parser;
    private final Program program;

    /** Nothing is written until all names are known. */
    private final List<Runnable> statements = new ArrayList<>();

    private CaalConverter(Project project) {
        this.project = project;
        tokens = new Tokens(project.program());
        parser = new AgentParser(tokens);
        Spelling spelling = new Spelling();
        spelling.reserve(tokens);
        for (Project.Property property : project.properties()) {
            if (property instanceof Project.Satisfies claim) {
                spelling.reserve(claim.formula());
                spelling.reserve(claim.equations());
            }
        }
        program = new Program(spelling, script);
    }

    public static Script convert(List<SourceFile> files, Folder folder) {
        if (files.size() > 1) {
            throw files.get(1).token(0, 0).refusal("each file of CAAL is a model of its own; convert them apart");
        }
        return new CaalConverter(Project.of(files.get(0))).write();
    }

    private Script write() {
        Token start = project.program().token(0, 0);
        while (!tokens.peek().isEnd()) {
            readStatement();
        }
        boolean timed = project.timed().orElse(!parser.delays().isEmpty());
        if (!timed && !parser.delays().isEmpty()) {
            throw parser.delays().get(0).refusal("this is a delay, but the project is not timed");
        }
        if (!project.title().isBlank()) {
            script.remark(project.title(), start);
        }
        script.heading("calculus " + (timed ? "rtccs" : "ccs"), start);
        statements.forEach(Runnable::run);
        script.comments(tokens.takeComments());
        project.properties().forEach(property -> write(property, timed));
        return script;
    }

    private void readStatement() {
        List<Comments.Comment> comments = tokens.takeComments();
        statements.add(() -> script.comments(comments));
        Token first = tokens.peek();
        if (tokens.accept("set")) {
            Token name = tokens.upperName();
            tokens.expect("=");
            program.sets().add(name, parser.set());
            statements.add(() -> program.writeSet(name, first));
        } else if (tokens.accept("agent") || !Tokens.isLower(first)) {
            AgentParser.Definition definition = parser.definition();
            if (!definition.parameters().isEmpty()) {
                throw definition.name().refusal("a process of CAAL has no parameters" + OTHER_FORMAT);
            }
            program.agents().add(definition.name(), definition);
            statements.add(() -> program.write(definition, first));
        } else {
            throw first.refusal("expected a process or a set, but found " + first.quoted() + OTHER_FORMAT);
        }
        tokens.expect(";");
    }

    private void write(Project.Property property, boolean timed) {
        Token origin = property.origin();
        String claim = property instanceof Project.Satisfies satisfies
                ? claim(satisfies, timed)
                : claim((Project.Related) property, timed);
        script.gap(origin);
        if (!property.comment().isBlank()) {
            script.remark(property.comment(), origin);
        }
        if (property instanceof Project.Satisfies satisfies) {
            script.comments(satisfies.equations().takeComments());
            script.comments(satisfies.formula().takeComments());
        }
        program.statement("check " + claim, origin);
    }

    private String claim(Project.Satisfies claim, boolean timed) {
        List<Hml.Equation> equations = new HmlParser(claim.equations(), timed).equations();
        Hml formula = new HmlParser(claim.formula(), timed).whole();
        return process(claim.process()) + " |= "
                + HmlWriter.text(formula, equations, program.spelling(), timed, claim.origin());
    }

    private String claim(Project.Related claim, boolean timed) {
        Relation relation = RELATIONS.get(claim.kind());
        if (relation == null) {
            throw claim.origin().refusal("cannot translate a property of the kind " + claim.kind());
        }
        boolean untimed = timed && claim.untimed();
        if (untimed && !claim.weak()) {
            throw claim.origin()
                    .refusal(
                            "cannot translate a strong untimed relation: Tempi ignores time only along with silent steps");
        }
        List<String> variants = Stream.of(relation.variant(), untimed ? "untimed" : "")
                .filter(word -> !word.isEmpty())
                .toList();
        return process(claim.left())
                + (relation.isPreorder() ? " <" : " ")
                + (claim.weak() ? "~~ " : "~ ")
                + process(claim.right())
                + (variants.isEmpty() ? "" : " using " + String.join(", ", variants));
    }

    private String process(Token name) {
        return program.text(new Agent.Call(name, List.of()), name);
    }
}
