package org.tempi.ui.views;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tempi.core.budget.Budget;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Limits;
import org.tempi.core.text.Phrases;
import org.tempi.ide.explore.Drawing;
import org.tempi.ide.explore.Excerpt;
import org.tempi.ide.explore.Subject;
import org.tempi.ide.explore.Svg;
import org.tempi.lts.explicit.Bisimilarity;
import org.tempi.process.explore.Graph;
import org.tempi.ui.editor.Buffers;

/** Draws the state space of the process or term under the cursor. A large one is opened bit by bit. */
public final class StateSpaceView extends BackgroundView {
    public static final String ID = "org.tempi.ui.stateSpace";

    private static final int FIRST_STATES = 24;
    private static final int MORE_STATES = 8;
    private static final double ZOOM_STEP = 1.25;

    /** Reducing needs the whole space. Since moving the cursor is enough to ask for it, the limits are tighter than for a check. */
    private static final Limits REDUCTION_LIMITS = Limits.of(500_000, 20);

    private static final List<Optional<Bisimilarity>> REDUCTIONS = List.of(
            Optional.empty(),
            Optional.of(Bisimilarity.STRONG),
            Optional.of(Bisimilarity.BRANCHING),
            Optional.of(Bisimilarity.WEAK),
            Optional.of(Bisimilarity.DIVERGENCE));

    private record Shown(
            Subject subject,
            Optional<Bisimilarity> reduction,
            Budget budget,
            Excerpt excerpt,
            Drawing drawing,
            Optional<String> error) {}

    private final ISelectionListener onMove = (part, selection) -> {
        if (part instanceof ITextEditor editor
                && Buffers.isModelEditor(editor)
                && getSite().getPage().isPartVisible(this)) {
            follow(editor);
        }
    };
    private GraphCanvas canvas;
    private Combo reduction;
    private Shown shown;

    @Override
    protected void createContents(Composite parent) {
        reduction = new Combo(bar(), SWT.READ_ONLY);
        reduction.setItems(
                "Not reduced",
                "Strong bisimilarity",
                "Branching bisimilarity",
                "Weak bisimilarity",
                "Branching, with divergence");
        reduction.select(0);
        reduction.addSelectionListener(SelectionListener.widgetSelectedAdapter(
                event -> Optional.ofNullable(shown).ifPresent(last -> draw(last::subject))));
        button("+", "Zoom in", () -> canvas.zoom(ZOOM_STEP));
        button("−", "Zoom out", () -> canvas.zoom(1 / ZOOM_STEP));
        button("Fit", "Show the whole drawing", () -> canvas.fit(0));
        button("Export...", "Save the drawing as SVG", this::chooseFile);
        canvas = new GraphCanvas(parent, this::open);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        getSite().getPage().addPostSelectionListener(onMove);
        setStatus("Put the cursor on a process, an automaton or a term of a theory.");
    }

    public void follow(ITextEditor editor) {
        IDocument document = Buffers.documentOf(editor);
        int offset = Buffers.selectionOf(editor).start();
        draw(() -> Subject.at(Buffers.analysisOf(document), offset));
    }

    private void draw(Supplier<Subject> chosen) {
        Optional<Bisimilarity> wanted = REDUCTIONS.get(reduction.getSelectionIndex());
        Shown before = shown;
        work(
                "Drawing the state space",
                () -> {
                    Subject subject = chosen.get();
                    if (before != null
                            && before.subject().equals(subject)
                            && before.reduction().equals(wanted)) {
                        return before;
                    }
                    Budget budget = new Budget(REDUCTION_LIMITS, monitor);
                    Excerpt excerpt = Excerpt.start(
                            wanted.isEmpty() ? subject.graph(budget) : reduced(subject, wanted, budget), FIRST_STATES);
                    return new Shown(subject, wanted, budget, excerpt, Drawing.of(excerpt), excerpt.error());
                },
                next -> show(next, next != before));
    }

    private static Graph reduced(Subject subject, Optional<Bisimilarity> wanted, Budget budget) {
        try {
            return subject.space(wanted, true, budget);
        } catch (LimitReached limit) {
            throw new Subject.Unavailable(
                    subject.name()
                            + " is too large to reduce here. Choose \"Not reduced\" to open it bit by bit, or use tpi lts --reduce.");
        }
    }

    private void open(int state) {
        Shown before = shown;
        work(
                "Drawing the state space",
                () -> {
                    before.budget().renew();
                    return new Shown(
                            before.subject(),
                            before.reduction(),
                            before.budget(),
                            before.excerpt(),
                            Drawing.of(before.excerpt().open(state, MORE_STATES)),
                            before.excerpt().error());
                },
                next -> {
                    show(next, false);
                    canvas.centre(state);
                });
    }

    private void show(Shown next, boolean fresh) {
        shown = next;
        canvas.show(next.drawing(), fresh);
        boolean partial =
                next.drawing().boxes().stream().anyMatch(box -> box.node().open());
        setStatus(next.subject().name() + ": "
                + Phrases.count(next.drawing().boxes().size(), "state")
                + (partial ? " so far; double-click a dashed one to open it" : "")
                + next.error().map("; "::concat).orElse(""));
    }

    /** What is on show. */
    public Optional<Drawing> drawing() {
        return Optional.ofNullable(shown).map(Shown::drawing);
    }

    private void chooseFile() {
        FileDialog dialog = new FileDialog(canvas.getShell(), SWT.SAVE);
        dialog.setFileName("states.svg");
        dialog.setFilterExtensions(new String[] {"*.svg"});
        dialog.setOverwrite(true);
        drawing().map(present -> dialog.open()).ifPresent(file -> export(Path.of(file)));
    }

    public void export(Path file) {
        try {
            Files.writeString(file, Svg.of(shown.drawing()));
            setStatus("Saved " + file.getFileName() + ".");
        } catch (IOException failure) {
            setStatus("Cannot write " + file + ".");
        }
    }

    @Override
    public void setFocus() {
        canvas.setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePostSelectionListener(onMove);
        super.dispose();
    }
}
