package org.tempi.convert.cafeobj;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tempi.convert.output.Script;
import org.tempi.convert.source.Comments.Comment;
import org.tempi.convert.source.Token;

/** The lines that a module becomes, before it is decided whether they make one theory or several. */
final class Draft {
    enum Part {
        SIGNATURE,
        AXIOMS,
        QUERIES
    }

    /** Both as they are spelt. */
    record Variable(String name, String sort) {}

    sealed interface Line {
        Part part();
    }

    record Note(Part part, Comment comment) implements Line {}

    /** @param text empty if the line only declares its variables */
    record Statement(Part part, Token origin, String text, List<Variable> variables) implements Line {}

    final List<Line> lines = new ArrayList<>();

    private final List<Draft> imported;
    private final Set<String> supplied = new HashSet<>();
    private final List<Comment> waiting = new ArrayList<>();
    private long size;

    Draft(List<Draft> imported) {
        this.imported = imported;
    }

    /** Whether this is the first time that the module or its imports need something, such as a rank. */
    boolean isFirstNeed(String what) {
        return supplied.add(what) && imported.stream().noneMatch(draft -> draft.supplied.contains(what));
    }

    /** A comment stays with the statement on whose line it stands, or else with the next. */
    void add(Member.Remark remark) {
        if (remark.endsALine() && waiting.isEmpty() && !lines.isEmpty()) {
            lines.add(new Note(lines.get(lines.size() - 1).part(), remark.comment()));
        } else {
            waiting.add(remark.comment());
        }
    }

    void add(Part part, Token origin, String text, List<Variable> variables) {
        size += text.length();
        Script.requireRoom(size, origin);
        flush(part);
        lines.add(new Statement(part, origin, text, variables));
    }

    void flush(Part part) {
        waiting.forEach(comment -> lines.add(new Note(part, comment)));
        waiting.clear();
    }

    boolean declares() {
        return lines.stream().anyMatch(line -> line.part() == Part.SIGNATURE);
    }
}
