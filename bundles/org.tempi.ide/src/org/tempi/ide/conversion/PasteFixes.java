package org.tempi.ide.conversion;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tempi.convert.Format;
import org.tempi.convert.output.Names;
import org.tempi.convert.source.Folder;
import org.tempi.convert.source.Refusal;
import org.tempi.convert.source.SourceFile;
import org.tempi.ide.change.Fix;
import org.tempi.lang.processes.ForeignForm;
import org.tempi.lang.run.Analysis;
import org.tempi.lang.text.Edit;
import org.tempi.lang.text.Lexeme;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * Translates another tool's syntax that has been pasted into a model.
 *
 * @param span where the error about it stands
 */
public record PasteFixes(Analysis analysis, ForeignForm form, Span span) {
    private static final Folder NO_FILES = file -> {
        throw new IOException("a quick-fix reads no other file");
    };

    /** What a new file may have above the text that was pasted into it. */
    private static final Pattern HEAD = Pattern.compile("(\\s++|//[^\\r\\n]*+)*+(calculus[a-z\\s]*+;\\s*+)?");

    private static final Pattern STARRED_LINES = Pattern.compile("\\G[^\\r\\n]*+\\s++\\*");

    public List<Fix> fixes() {
        return Stream.concat(here().stream(), wholeFile().stream()).toList();
    }

    private Optional<Fix> here() {
        String written = span.in(analysis.text());
        return switch (form) {
            case COMMENT -> Optional.of(comments());
            case DELAY -> Optional.of(replacement("t[" + written + "]"));
            case INTERVAL -> Optional.of(interval(written));
            case EQUATION -> Optional.of(equation(written));
            case COMMAND -> command();
            case HYPHEN -> Optional.of(renaming(written));
            case RESTRICTION -> Optional.of(restriction(written));
            case OUTPUT ->
                Optional.of(Fix.of("Make it an output: '" + written + "...>", Edit.insert(span.start(), "'")));
        };
    }

    private Fix replacement(String text) {
        return Fix.of("Write " + Fix.shortened(text), new Edit(span, text));
    }

    /** This comment, and those on the lines right after it. */
    private Fix comments() {
        List<Edit> edits = new ArrayList<>(List.of(new Edit(span, "//")));
        STARRED_LINES
                .matcher(analysis.text())
                .region(span.end(), analysis.text().length())
                .results()
                .forEach(line -> edits.add(new Edit(new Span(line.end() - 1, line.end()), "//")));
        return new Fix("Start the comment with //", "//", edits, Optional.empty());
    }

    private Fix interval(String written) {
        String ticks = "tick[" + written.replaceAll("\\s*,\\s*", "..") + "]";
        boolean weakFromZero = written.matches("(?s)0+(\\D.*)?")
                && analysis.text()
                        .substring(0, span.start())
                        .replaceAll("\\s", "")
                        .matches("(?s).*(<<|\\[\\[)");
        return weakFromZero
                ? Fix.of("Write " + ticks + ", which unlike CAAL takes silent steps at 0 too", new Edit(span, ticks))
                : replacement(ticks);
    }

    /** The rest of the statement is mended too where it would parse, and mean something else or nothing. */
    private Fix equation(String written) {
        String[] words = written.split("[\\s=]+");
        String head =
                "formula " + words[0] + " = " + (words[1].equalsIgnoreCase("max") ? "max " : "min ") + words[0] + ".";
        List<Edit> edits = new ArrayList<>(List.of(new Edit(span, head)));
        List<Lexeme> body = Scanner.tokens(analysis.text()).stream()
                .dropWhile(token -> token.start() < span.end())
                .takeWhile(token -> !token.is(";"))
                .toList();
        for (int i = 0; i < body.size(); i++) {
            Lexeme token = body.get(i);
            if (token.is("T", "F")) {
                edits.add(new Edit(token.span(), token.is("T") ? "tt" : "ff"));
            } else if (token.is("-")
                    && i > 0
                    && body.get(i - 1).is("<", "[")
                    && analysis.unit().calculus().isTimed()) {
                edits.add(new Edit(token.span(), "*"));
            }
        }
        return new Fix("Write " + head + " ...", head, edits, Optional.empty());
    }

    private Optional<Fix> command() {
        int end = analysis.text().indexOf(';', span.end()) + 1;
        Span statement = new Span(span.start(), Math.max(end, span.end()));
        try {
            String text = Format.workbenchCommand(source(statement)).strip();
            return Optional.of(Fix.of("Write " + Fix.shortened(text), new Edit(statement, withOwnLineEnds(text))));
        } catch (Refusal needsMore) {
            return Optional.empty();
        }
    }

    /** Everywhere, since the uses of a name must go on meeting. */
    private Fix renaming(String written) {
        List<Lexeme> tokens = Scanner.tokens(analysis.text());
        Set<Integer> starts = tokens.stream().map(Lexeme::start).collect(Collectors.toSet());
        Set<String> taken = tokens.stream().map(Lexeme::text).collect(Collectors.toSet());
        String stem = written.replaceAll("'+$", "").replaceAll("[-']", "_");
        String primes = written.substring(stem.length());
        String name = Names.fresh(stem, candidate -> taken.contains(candidate + primes)) + primes;
        List<Edit> edits = form.pattern()
                .matcher(analysis.text())
                .results()
                .filter(use -> use.group().equals(written) && starts.contains(use.start()))
                .map(use -> new Edit(new Span(use.start(), use.end()), name))
                .toList();
        return new Fix(
                "Rename " + Fix.shortened(written) + " to " + Fix.shortened(name), name, edits, Optional.empty());
    }

    private Fix restriction(String written) {
        String names = written.replaceFirst("\\(\\s*(new|ν|\\^)", "").replaceFirst("(?s)\\).*", "");
        return replacement("new " + String.join(", ", names.strip().split("[\\s,]+")) + ".");
    }

    /** If all of the file, but for a head of its own, is a model of the other tool. */
    private Optional<Fix> wholeFile() {
        if (form == ForeignForm.RESTRICTION || form == ForeignForm.OUTPUT) {
            return Optional.empty();
        }
        MatchResult head = HEAD.matcher(analysis.text()).results().findFirst().orElseThrow();
        Span pasted = new Span(head.end(), analysis.text().length());
        Span replaced = new Span(head.start(2) < 0 ? head.end() : head.start(2), pasted.end());
        for (Format format : List.of(Format.CAAL, Format.CWB)) {
            try {
                String text = Conversion.of(format, List.of(source(pasted)), NO_FILES);
                String tool = format == Format.CAAL ? "CAAL" : "the Concurrency Workbench";
                return Optional.of(
                        Fix.of("Translate the whole file from " + tool, new Edit(replaced, withOwnLineEnds(text))));
            } catch (Refusal otherFormat) {
                continue;
            }
        }
        return Optional.empty();
    }

    private SourceFile source(Span part) {
        return new SourceFile(Path.of("pasted"), part.in(analysis.text()));
    }

    private String withOwnLineEnds(String text) {
        return analysis.text().contains("\r\n") ? text.replace("\n", "\r\n") : text;
    }
}
