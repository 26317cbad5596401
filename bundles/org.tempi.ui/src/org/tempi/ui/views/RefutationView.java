package org.tempi.ui.views;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.tempi.builder.Settings;
import org.tempi.ide.explore.Subject;
import org.tempi.lang.processes.ProcessFamily;
import org.tempi.lang.run.Analysis;
import org.tempi.process.explore.Duel;
import org.tempi.process.term.Claim;
import org.tempi.ui.editor.Buffers;

/** The two sides of a refuted check next to each other. Tempi attacks, and the user tries to defend. */
public final class RefutationView extends BackgroundView {
    public static final String ID = "org.tempi.ui.refutation";

    private record Shown(Duel duel, List<Duel.Round> rounds) {}

    private final List<Label> names = new ArrayList<>();
    private final List<StyledText> terms = new ArrayList<>();
    private Table answers;
    private Table history;
    private Button back;
    private Duel duel;

    @Override
    protected void createContents(Composite parent) {
        back = button("Back", "Take back your last answer", () -> act(Duel::back));
        back.setEnabled(false);
        Composite columns = Widgets.columns(parent, true);
        names.addAll(List.of(Widgets.caption(columns), Widgets.caption(columns)));
        terms.addAll(List.of(Widgets.termBox(columns), Widgets.termBox(columns)));
        answers = Widgets.table(columns, row -> act(game -> game.answer(row)), "Your answers (double-click one)");
        history = Widgets.table(
                columns,
                row -> act(
                        game -> IntStream.range(row + 1, game.rounds().size()).forEach(later -> game.back())),
                "Round",
                "Attack");
        setStatus("Put the cursor on a check that fails, and choose Tempi > Play the Refutation.");
    }

    public void start(IDocument document, int offset) {
        work(
                "Refuting",
                () -> {
                    Analysis analysis = Buffers.analysisOf(document);
                    Claim.Related claim = analysis.obligationAt(offset)
                            .filter(check -> analysis.isSound(check.statement()))
                            .flatMap(ProcessFamily::claimOf)
                            .filter(Claim.Related.class::isInstance)
                            .map(Claim.Related.class::cast)
                            .orElseThrow(
                                    () -> new Subject.Unavailable(
                                            "Put the cursor on a check that compares two processes, and that no error has stopped."));
                    Duel started = Duel.of(analysis.program(), claim, Settings.limits(), monitor)
                            .orElseThrow(() -> new Subject.Unavailable("No play tells these two apart."));
                    return new Shown(started, started.rounds());
                },
                this::show);
    }

    private void act(Consumer<Duel> move) {
        Duel played = duel;
        if (!isBusy()) {
            work(
                    "Refuting",
                    () -> {
                        move.accept(played);
                        return new Shown(played, played.rounds());
                    },
                    this::show);
        }
    }

    private void show(Shown shown) {
        duel = shown.duel();
        List<Duel.Round> rounds = shown.rounds();
        Duel.Round round = rounds.get(rounds.size() - 1);
        for (int side = 0; side < 2; side++) {
            names.get(side)
                    .setText(duel.sides().of(side == 0)
                            + (round.leftAttacks() == (side == 0) ? ": Tempi attacks here" : ": you defend here"));
            Widgets.showTerm(terms.get(side), side == 0 ? round.left() : round.right());
        }
        Widgets.fill(answers, round.answers().stream().map(List::of).toList());
        Widgets.fill(
                history,
                IntStream.range(0, rounds.size())
                        .mapToObj(i ->
                                List.of(Integer.toString(i + 1), rounds.get(i).attack()))
                        .toList());
        history.setSelection(rounds.size() - 1);
        back.setEnabled(rounds.size() > 1);
        setStatus(
                round.answers().isEmpty()
                        ? "Tempi wins: " + round.attack() + "."
                        : "Round " + rounds.size() + ": " + round.attack() + ". How do you answer?");
    }

    @Override
    public void setFocus() {
        answers.setFocus();
    }
}
