package org.tempi.ide.conversion;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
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
import org.tempi.lang.text.Lines;
import org.tempi.lang.text.Scanner;
import org.tempi.lang.text.Span;

/**
 * Translates another tool's syntax that has been pasted into a model.
 *
 * @param span where the error about it stands
 */
public record PasteFixes(Analysis analysis, ForeignForm form, Span span) {
    /** What a new file may have above the text that was pasted into it. */
    private static final Pattern HEAD =
            Pattern.compile("(?:\\s++|//[^\\r\\n]*+)*+(?:(calculus[a-z\\s]*+;)((?:\\s++|//[^\\r\\n]*+)*+))?");

    /** The parts of a formula of CAAL. Tempi's scanner does not know where its comments are. */
    private static final Pattern FORMULA_PART = Pattern.compile("//[^\\r\\n]*+|(?s:/\\*.*?\\*/)|\\*[^\\r\\n]*+|;"
            + "|[<\\[][<\\[\\s]*+(?:(?<any>-)\\s*+|[^;>\\]]*+)[>\\]]|(?<word>[\\p{L}_][\\p{L}0-9_'-]*+)");

    private static final Pattern STARRED_LINES = Pattern.compile("\\G[^\\r\\n]*+\\s++\\*");

    public List<Fix> fixes() {
        return Stream.concat(here(), wholeFile().stream()).toList();
    }

    private Stream<Fix> here() {
        String written = span.in(analysis.text());
        return switch (form) {
            case COMMENT -> Stream.of(comments());
            case DELAY -> Stream.of(replacement("t[" + written + "]"));
            case INTERVAL -> Stream.of(interval(written));
            case EQUATION -> Stream.of(equation(written));
            case COMMAND -> command().stream();
            case HYPHEN -> renamings(written);
            case RESTRICTION -> Stream.of(restriction(written));
            case OUTPUT -> Stream.of(Fix.of("Make it an output: '" + written + "...>", Edit.insert(span.start(), "'")));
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
        Matcher part = FORMULA_PART
                .matcher(analysis.text())
                .region(span.end(), analysis.text().length());
        boolean isComplete = false;
        while (part.find() && !part.group().equals(";")) {
            String word = part.group("word");
            if (part.group("any") != null && analysis.unit().calculus().isTimed()) {
                edits.add(new Edit(new Span(part.start("any"), part.end("any")), "*"));
            } else if (word != null) {
                // CAAL's last equation needs no semicolon, so the next statement may follow at once.
                if (isComplete && !word.matches("and|or|implies")) {
                    break;
                }
                isComplete = Character.isUpperCase(word.charAt(0)) || word.matches("tt|ff");
                constantFor(word)
                        .ifPresent(constant -> edits.add(new Edit(new Span(part.start(), part.end()), constant)));
            }
        }
        return new Fix("Write " + head + " ...", head, edits, Optional.empty());
    }

    /** For a formula that is not defined, if both tools have it as a constant. */
    public static Optional<Fix> constant(String name, Span span) {
        return constantFor(name).map(constant -> Fix.of("Write " + constant, new Edit(span, constant)));
    }

    private static Optional<String> constantFor(String name) {
        return Optional.ofNullable(Map.of("T", "tt", "F", "ff").get(name));
    }

    private Optional<Fix> command() {
        int end = analysis.text().indexOf(';', span.end()) + 1;
        Span statement = new Span(span.start(), Math.max(end, span.end()));
        try {
            String text = Format.workbenchCommand(source(statement)).strip();
            // Time passes only once the silent steps have ended, so a weak relation would see a loop of them.
            boolean seesLoops = analysis.unit().calculus().isTimed() && (text.contains("~~") || text.contains("=="));
            String caveat = seesLoops ? " which in this timed file compares delays too" : "";
            return Optional.of(
                    Fix.of("Write " + Fix.shortened(text) + caveat, new Edit(statement, withOwnLineEnds(text))));
        } catch (Refusal needsMore) {
            return Optional.empty();
        }
    }

    /** Everywhere, since the uses of a name must go on meeting. The name with _ may be that of an earlier paste, or another's. */
    private Stream<Fix> renamings(String written) {
        Set<String> taken =
                Scanner.tokens(analysis.text()).stream().map(Lexeme::text).collect(Collectors.toSet());
        String stem = written.replaceAll("'+$", "").replaceAll("[-']", "_");
        String primes = written.substring(stem.length());
        String unused = Names.fresh(stem, candidate -> taken.contains(candidate + primes)) + primes;
        List<Span> uses = Stream.concat(Stream.of(span), ForeignForm.hyphenated(written, analysis.text()).stream())
                .distinct()
                .toList();
        return Stream.of(stem + primes, unused)
                .distinct()
                .map(name -> new Fix(
                        "Rename " + Fix.shortened(written) + " to " + Fix.shortened(name)
                                + (taken.contains(name) ? ", which the file has already" : ""),
                        name,
                        uses.stream().map(use -> new Edit(use, name)).toList(),
                        Optional.empty()));
    }

    private Fix restriction(String written) {
        String names = written.replaceFirst("\\(\\s*(new|ν|\\^)", "").replaceFirst("(?s)\\).*", "");
        String text = "new " + String.join(", ", names.strip().split("[\\s,]+")) + ".";
        boolean followsWord = span.start() > 0
                && Character.isUnicodeIdentifierPart(analysis.text().charAt(span.start() - 1));
        return Fix.of("Write " + Fix.shortened(text), new Edit(span, (followsWord ? " " : "") + text));
    }

    /** If all of the file, but for a head of its own, is a model of the other tool. */
    private Optional<Fix> wholeFile() {
        if (form == ForeignForm.RESTRICTION || form == ForeignForm.OUTPUT) {
            return Optional.empty();
        }
        MatchResult head = HEAD.matcher(analysis.text()).results().findFirst().orElseThrow();
        Span pasted = new Span(head.end(), analysis.text().length());
        for (Format format : List.of(Format.CAAL, Format.CWB)) {
            try {
                String text = Conversion.of(format, List.of(source(pasted)), Folder.NONE);
                String tool = format == Format.CAAL ? "CAAL" : "the Concurrency Workbench";
                return Optional.of(translation(tool, head, text));
            } catch (Refusal otherFormat) {
                continue;
            }
        }
        return Optional.empty();
    }

    /** @param text begins with its calculus, on a line of its own */
    private Fix translation(String tool, MatchResult head, String text) {
        String label = "Translate the whole file from " + tool;
        int end = analysis.text().length();
        if (head.group(1) == null) {
            return Fix.of(label, new Edit(new Span(head.end(), end), withOwnLineEnds(text)));
        }
        String calculus = text.substring(0, text.indexOf(';') + 1);
        String rest = withOwnLineEnds(text.substring(calculus.length()));
        boolean isKept = calculus.equals("calculus " + analysis.unit().calculus() + ";");
        return Fix.of(
                isKept ? label : label + ", with " + calculus,
                new Edit(
                        new Span(head.start(1), end),
                        calculus + (head.group(2).isBlank() ? rest : head.group(2) + rest.stripLeading())));
    }

    private SourceFile source(Span part) {
        return new SourceFile(Path.of("pasted"), part.in(analysis.text()));
    }

    private String withOwnLineEnds(String text) {
        return text.replace("\n", Lines.separatorOf(analysis.text()));
    }
}
