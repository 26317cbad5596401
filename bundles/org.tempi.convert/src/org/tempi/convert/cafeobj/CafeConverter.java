package org.tempi.convert.cafeobj;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.SourceFile;
import org.tempi.convert.source.Token;
import org.tempi.core.text.Phrases;

/** Runs through CafeOBJ files as its interpreter would, and notes the modules and what is reduced in each. */
public final class CafeConverter {
    private static final int DEEPEST_INPUT = 100;
    private static final Set<String> MODULES = Set.of("mod", "mod!", "mod*", "module", "module!", "module*");
    private static final Pattern HARMLESS_SWITCH = Pattern.compile(
            "set\\s+(accept|trace|step|verbose|stats|print|show|tram|memo|always\\s+memo|clean\\s+memo|auto\\s+context\\s+off)\\b.*");

    private final Folder folder;
    private final Effort effort = new Effort();
    private final Library library;
    private final ModuleExpressions expressions;
    /** Where no parameter can be named. */
    private final Module topLevel;

    private final Set<Module> shown = new LinkedHashSet<>();
    private final Set<Path> read = new HashSet<>();
    private final Set<Path> reading = new HashSet<>();
    private final Set<String> provided = new HashSet<>();
    private final Map<Module, Module> standIns = new HashMap<>();
    /** Comments that wait for the next module or command, which they are taken to speak of. */
    private final List<Comment> waiting = new ArrayList<>();

    private Optional<Module> selected = Optional.empty();
    private Optional<ModuleReader> opened = Optional.empty();
    private Optional<Module> lastUsed = Optional.empty();

    private CafeConverter(Folder folder, Token start) {
        this.folder = folder;
        effort.at(start);
        library = new Library(effort, start);
        expressions = new ModuleExpressions(library, effort);
        topLevel = library.emptyModule("BOOL", start);
    }

    public static Script convert(List<SourceFile> files, Folder folder) {
        CafeConverter converter = new CafeConverter(folder, files.get(0).token(0, 0));
        files.forEach(converter::read);
        converter.opened.ifPresent(ModuleReader::finish);
        if (converter.shown.isEmpty()) {
            throw files.get(0).token(0, 0).refusal("there is no module and no reduction to translate");
        }
        Script script = Theories.write(converter.shown, converter.effort);
        script.comments(converter.waiting);
        return script;
    }

    private void read(SourceFile file) {
        effort.spend(1_000 + file.text().length());
        read.add(file.identity());
        reading.add(file.identity());
        Lexer lexer = new Lexer(file);
        while (true) {
            Token token = lexer.peekStatement();
            lexer.commentsBefore(token).forEach(this::keep);
            lastUsed = Optional.empty();
            if (token.isEnd()) {
                break;
            }
            effort.at(token);
            command(lexer.take(), lexer);
        }
        reading.remove(file.identity());
    }

    private void keep(Comment comment) {
        Member.Remark remark = new Member.Remark(comment);
        opened.map(reader -> reader.module)
                .or(() -> lastUsed.filter(module -> remark.endsALine()))
                .ifPresentOrElse(module -> module.add(remark), () -> waiting.add(comment));
    }

    private void command(Token keyword, Lexer lexer) {
        switch (keyword.text()) {
            case "make" -> make(keyword, lexer);
            case "view" -> {
                expressions.defineView(lexer, topLevel);
                keep(new Comment(keyword, " " + lexer.since(keyword).replace("\n", "\n ")));
            }
            case "select" -> selected = Optional.of(workplace(lexer));
            case "open" -> open(keyword, lexer);
            case "close" -> {
                opened.orElseThrow(() -> keyword.refusal("no module is open")).finish();
                opened = Optional.empty();
            }
            case "red", "reduce", "bred", "breduce", "exec", "execute" -> reduce(keyword, lexer);
            case "in", "input", "require" -> input(keyword, lexer);
            case "provide" -> provided.add(lexer.name().text());
            case "parse" -> {
                lexer.sentence(keyword);
                keep(new Comment(keyword, " " + lexer.since(keyword)));
            }
            case "show", "sh", "describe", "desc", "protect", "unprotect" ->
                keep(new Comment(keyword, " " + lexer.line(keyword)));
            case "set" -> {
                String line = lexer.line(keyword);
                if (!HARMLESS_SWITCH.matcher(line).matches()) {
                    throw keyword.refusal("cannot translate the switch '" + Phrases.abbreviate(line.strip(), 60) + "'");
                }
                keep(new Comment(keyword, " " + line));
            }
            case "eof" -> {
                String rest = lexer.rest(keyword);
                if (!rest.isBlank()) {
                    keep(new Comment(keyword, (" After eof:\n" + rest.strip()).replace("\n", "\n ")));
                }
            }
            case "." -> {
                // Most commands may end in a full stop.
            }
            default -> declaration(keyword, lexer);
        }
    }

    private void declaration(Token keyword, Lexer lexer) {
        if (MODULES.contains(keyword.text())) {
            module(keyword, lexer);
        } else if (keyword.is("let") && opened.isEmpty()) {
            new ModuleReader(current(keyword), expressions, effort).declaration(keyword, lexer);
        } else if (!ModuleReader.isDeclaration(keyword)) {
            throw keyword.refusal("cannot translate the command " + keyword.quoted());
        } else {
            Module module = opened.orElseThrow(
                            () -> keyword.refusal(keyword.quoted() + " stands outside a module, and none is open"))
                    .module;
            // What has been reduced so far must not see this declaration.
            if (!keyword.text().startsWith("var") && !keyword.is("let") && hasQuery(module)) {
                begin(module, module.name, keyword).earlierPart = Optional.of(module);
            }
            opened.orElseThrow().declaration(keyword, lexer);
        }
    }

    private static boolean hasQuery(Module module) {
        return module.own(Member.class)
                .anyMatch(member -> member instanceof Member.Reduction || member instanceof Member.Search);
    }

    private Module start(String name, Token keyword) {
        Module module = library.emptyModule(name, keyword);
        module.heading.addAll(waiting);
        waiting.clear();
        shown.add(module);
        return module;
    }

    private void module(Token keyword, Lexer lexer) {
        Module module = start(lexer.name().text(), keyword);
        module.tight = keyword.text().endsWith("!");
        if (lexer.accept("(")) {
            expressions.parameters(lexer, module);
        }
        Optional<Token> principal =
                lexer.accept("principal-sort") || lexer.accept("psort") ? Optional.of(lexer.name()) : Optional.empty();
        new ModuleReader(module, expressions, effort).body(lexer);
        module.principal = principal.map(module::sort);
        expressions.define(module);
    }

    private void make(Token keyword, Lexer lexer) {
        Module module = start(lexer.name().text(), keyword);
        lexer.expect("(");
        module.include(expressions.read(lexer, topLevel));
        lexer.expect(")");
        expressions.define(module);
    }

    private void open(Token keyword, Lexer lexer) {
        if (opened.isPresent()) {
            throw keyword.refusal("another module is still open");
        }
        Module base = lexer.at(".") ? current(keyword) : expressions.read(lexer, topLevel);
        begin(base, "%" + base.name, keyword);
    }

    private Module begin(Module base, String name, Token keyword) {
        Module module = start(name, keyword);
        module.include(base);
        effort.spend(base.variables.size() + base.abbreviations.size());
        module.variables.putAll(base.variables);
        module.abbreviations.putAll(base.abbreviations);
        opened = Optional.of(new ModuleReader(module, expressions, effort));
        return module;
    }

    /** The module that an expression names. A built-in one has no theory, so another stands in for it. */
    private Module workplace(Lexer lexer) {
        Token start = lexer.peek();
        Module module = expressions.read(lexer, topLevel);
        if (!module.builtin) {
            return module;
        }
        return standIns.computeIfAbsent(module, builtin -> {
            Module standIn = library.emptyModule(builtin.name, start);
            standIn.include(builtin);
            return standIn;
        });
    }

    private Module current(Token keyword) {
        return opened.map(reader -> reader.module)
                .or(() -> selected)
                .orElseThrow(() -> keyword.refusal("no module is selected or open"));
    }

    private void reduce(Token keyword, Lexer lexer) {
        opened.ifPresent(ModuleReader::finish);
        effort.at(keyword);
        Module module;
        if (lexer.at("in") && !lexer.isSecond("(")) {
            lexer.take();
            module = workplace(lexer);
            lexer.expect(":");
        } else {
            module = current(keyword);
        }
        if (keyword.text().startsWith("exec")
                && module.lineage().stream()
                        .flatMap(part -> part.own(Member.Axiom.class))
                        .anyMatch(axiom -> axiom.arrow() == Member.Arrow.TRANSITION)) {
            throw keyword.refusal("cannot translate " + keyword.quoted()
                    + ", which takes whatever transitions the engine finds first; search with ==> instead");
        }
        waiting.forEach(comment -> module.add(new Member.Remark(comment)));
        waiting.clear();
        module.add(Query.read(keyword, lexer.sentence(keyword), module, effort));
        shown.add(module);
        lastUsed = Optional.of(module);
    }

    private void input(Token keyword, Lexer lexer) {
        Token name = lexer.name();
        String path = name.text().replace("\"", "");
        boolean once = keyword.is("require");
        if (once && (provided.contains(path) || library.hasFile(path))) {
            return;
        }
        boolean complete = path.endsWith(".cafe") || path.endsWith(".mod");
        SourceFile file = folder.named(name, complete ? List.of(path) : List.of(path + ".cafe", path + ".mod", path));
        if (once && read.contains(file.identity())) {
            return;
        }
        if (reading.contains(file.identity())) {
            throw name.refusal("this file is already being read, so reading it here would never end");
        }
        if (reading.size() >= DEEPEST_INPUT) {
            throw name.refusal("files read each other deeper than the limit of " + DEEPEST_INPUT + " levels");
        }
        read(file);
    }
}
