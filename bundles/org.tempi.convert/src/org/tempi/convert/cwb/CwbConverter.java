package org.tempi.convert.cwb;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tempi.convert.ccs.Agent;
import org.tempi.convert.ccs.AgentParser;
import org.tempi.convert.ccs.Declarations;
import org.tempi.convert.ccs.Program;
import org.tempi.convert.ccs.Spelling;
import org.tempi.convert.ccs.Tokens;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Comments;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;

/** Makes definitions and checks of the commands of a script. */
public final class CwbConverter {
    private static final int MOST_FILES = 1_000;

    /** Each with the places of its two agents. */
    private static final Map<String, String> RELATIONS = Map.of(
            "strongeq", "%s ~ %s",
            "eq", "%s ~~ %s",
            "cong", "%s == %s",
            "branchingeq", "%s ~~ %s using branching",
            "mayeq", "%s ~~ %s using traces",
            "maypre", "%s <~~ %s using traces");

    /** Commands that only show something. They define nothing, and give no verdict. */
    private static final Set<String> DISPLAYS = Set.of(
            "closure",
            "deadlocks",
            "deadlocksobs",
            "derivatives",
            "dfstrong",
            "dftrace",
            "dfweak",
            "echo",
            "fd",
            "fdobs",
            "findinit",
            "findinitobs",
            "freevars",
            "graph",
            "help",
            "init",
            "obs",
            "output",
            "pb",
            "prefixform",
            "print",
            "random",
            "save",
            "size",
            "sort",
            "states",
            "statesexp",
            "statesobs",
            "transitions",
            "vs");

    private static final Set<String> ENDS = Set.of("quit", "exit", "bye");

    private static final Set<String> DEFINERS = Set.of("agent", "set", "relabel", "prop");
    private static final Set<String> CHECKERS = Set.of("checkprop", "cp");

    private final Script script = new Script();
    private final Spelling spelling = new Spelling();
    private final Program program = new Program(spelling, script);
    private final Declarations<Proposition.Definition> propositions = new Declarations<>("proposition");
    private final Set<Path> seen = new HashSet<>();
    private final Folder folder;

    /** Nothing is written until all names are known. */
    private final List<Runnable> statements = new ArrayList<>();

    private boolean hasLeftForLater;
    private boolean hasQuit;

    private CwbConverter(Folder folder) {
        this.folder = folder;
    }

    public static Script convert(List<SourceFile> files, Folder folder) {
        CwbConverter converter = new CwbConverter(folder);
        files.forEach(converter::read);
        converter.script.heading("calculus ccs", files.get(0).token(0, 0));
        converter.statements.forEach(Runnable::run);
        return converter.script;
    }

    /** One command, which may name agents and propositions without parameters that it does not define. */
    public static Script command(SourceFile text) {
        CwbConverter converter = new CwbConverter(Folder.NONE);
        converter.program.agents().assume(name -> new AgentParser.Definition(name, List.of(), new Agent.Nil()));
        converter.propositions.assume(
                name -> new Proposition.Definition(name, List.of(), new Proposition.Constant(true)));
        converter.read(text);
        converter.statements.forEach(Runnable::run);
        if (converter.hasLeftForLater || converter.spelling.hasMadeNames()) {
            throw text.token(0, 0).refusal("this can be translated only along with the rest of its script");
        }
        return converter.script;
    }

    private void read(SourceFile file) {
        if (!seen.add(file.identity())) {
            return;
        }
        Tokens tokens = new Tokens(file);
        spelling.reserve(tokens);
        AgentParser agents = new AgentParser(tokens);
        Token done = file.token(0, 0);
        while (!hasQuit) {
            List<Comments.Comment> comments = tokens.takeComments();
            statements.add(() -> script.comments(comments));
            if (tokens.peek().isEnd()) {
                return;
            }
            readCommand(tokens, agents);
            done = tokens.expect(";");
            if (!agents.delays().isEmpty()) {
                throw agents.delays().get(0).refusal("cannot translate a delay of the Workbench's TCCS");
            }
        }
        String unread = file.text().substring(done.end()).strip();
        Token origin = done;
        if (!unread.isEmpty()) {
            statements.add(() -> script.remark("Not run, since the script has quit:\n" + unread, origin));
        }
    }

    private void readCommand(Tokens tokens, AgentParser agents) {
        Token command = tokens.expect(Tokens.isLower(tokens.peek()), "a command, such as agent");
        boolean showsDefinition =
                DEFINERS.contains(command.text()) && tokens.peek(1).is(";");
        if (showsDefinition || DISPLAYS.contains(command.text()) || ENDS.contains(command.text())) {
            String text = rest(command, tokens);
            hasQuit = ENDS.contains(command.text());
            statements.add(() -> script.inPlaceOfStatement(text, command));
        } else if (RELATIONS.containsKey(command.text())) {
            readRelation(command, tokens, agents);
        } else if (CHECKERS.contains(command.text())) {
            tokens.expect("(");
            Agent agent = agents.agent();
            tokens.expect(",");
            Proposition proposition = new PropositionParser(tokens).proposition();
            tokens.expect(")");
            statements.add(() -> program.statement(
                    "check " + program.text(agent, command) + " |= " + text(proposition, command), command));
        } else if (command.is("input")) {
            readInput(tokens);
        } else {
            readDefinition(command, tokens, agents);
        }
    }

    /** Skips to the end of a command, and gives all of its text. */
    private static String rest(Token command, Tokens tokens) {
        while (!tokens.peek().is(";") && !tokens.peek().isEnd()) {
            boolean inProse = command.is("echo")
                    && command.file().breaksBefore(tokens.peek().offset()) == 0;
            if (isAtCommand(tokens) && !inProse) {
                tokens.expect(";");
            }
            tokens.take();
        }
        return textUpTo(command, tokens);
    }

    /** At one that must not end up in a comment for want of a semicolon. */
    private static boolean isAtCommand(Tokens tokens) {
        String word = tokens.peek().text();
        Token next = tokens.peek(1);
        return (RELATIONS.containsKey(word) || CHECKERS.contains(word)) && next.is("(")
                || DEFINERS.contains(word) && Tokens.isUpper(next)
                || word.equals("input") && next.text().startsWith("\"");
    }

    /** The text has the command's comments in it, so they are not written again. */
    private static String textUpTo(Token first, Tokens tokens) {
        tokens.takeComments();
        return first.file().text().substring(first.offset(), tokens.peek().end());
    }

    private void readRelation(Token command, Tokens tokens, AgentParser agents) {
        tokens.expect("(");
        Agent left = agents.agent();
        tokens.expect(",");
        Agent right = agents.agent();
        tokens.expect(")");
        statements.add(() -> program.statement(
                "check "
                        + RELATIONS
                                .get(command.text())
                                .formatted(program.text(left, command), program.text(right, command)),
                command));
    }

    private void readInput(Tokens tokens) {
        String quoted = tokens.peek().text();
        Token name = tokens.expect(quoted.length() > 1 && quoted.startsWith("\""), "the name of a file in quotes");
        if (seen.size() > MOST_FILES) {
            throw name.refusal("more files are read than the limit of 1,000");
        }
        read(folder.named(name, List.of(quoted.substring(1, quoted.length() - 1))));
    }

    private void readDefinition(Token command, Tokens tokens, AgentParser agents) {
        switch (command.text()) {
            case "agent" -> {
                AgentParser.Definition definition = agents.definition();
                program.agents().add(definition.name(), definition);
                boolean plain = definition.parameters().isEmpty();
                statements.add(plain ? () -> program.write(definition, command) : putInWhereUsed(command, tokens));
            }
            case "set" -> {
                Token name = tokens.upperName();
                tokens.expect("=");
                program.sets().add(name, agents.set());
                statements.add(() -> program.writeSet(name, command));
            }
            case "relabel" -> {
                Token name = tokens.upperName();
                tokens.expect("=");
                program.relabellings().add(name, agents.pairs());
                statements.add(putInWhereUsed(command, tokens));
            }
            case "prop" -> readProposition(command, tokens, agents);
            default -> throw command.refusal("cannot translate the command " + command.quoted());
        }
    }

    private void readProposition(Token command, Tokens tokens, AgentParser agents) {
        Token name = PropositionParser.name(tokens.upperName());
        List<Token> parameters = agents.parameters();
        parameters.forEach(PropositionParser::name);
        tokens.expect("=");
        Proposition body = new PropositionParser(tokens).proposition();
        propositions.add(name, new Proposition.Definition(name, parameters, body));
        statements.add(
                parameters.isEmpty()
                        ? () -> program.statement("formula " + spelling.of(name) + " = " + text(body, command), command)
                        : putInWhereUsed(command, tokens));
    }

    private Runnable putInWhereUsed(Token command, Tokens tokens) {
        String text = textUpTo(command, tokens);
        hasLeftForLater = true;
        return () -> script.inPlaceOfStatement("Put in where it is used: " + text, command);
    }

    private String text(Proposition proposition, Token origin) {
        return PropositionWriter.text(proposition, propositions, program, origin);
    }
}
