package org.tempi.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tempi.builder.Settings;
import org.tempi.ide.assist.Role;
import org.tempi.ide.explore.Run;
import org.tempi.ide.explore.Subject;
import org.tempi.process.explore.Simulation;
import org.tempi.ui.editor.Buffers;
import org.tempi.ui.editor.Colouring;

/** Runs a process or a term of a theory by hand: its term, its steps, and a timeline of what happened when. */
public final class SimulatorView extends BackgroundView {
    public static final String ID = "org.tempi.ui.simulator";

    private record Shown(
            String name,
            Run simulation,
            int present,
            Optional<String> remark,
            List<Simulation.Moment> timeline,
            List<Simulation.Choice> choices) {}

    private StyledText term;
    private Table steps;
    private Table timeline;
    private Button back;
    private Button forward;
    private Button tick;
    private Shown shown;

    @Override
    protected void createContents(Composite parent) {
        tick = button(
                "Tick",
                "Let one tick pass",
                () -> act(simulation -> simulation.take(tickIndex().orElseThrow())));
        back = button("Back", "Take back one step", () -> act(simulation -> simulation.goTo(simulation.present() - 1)));
        forward = button(
                "Forward", "Take that step again", () -> act(simulation -> simulation.goTo(simulation.present() + 1)));
        term = Widgets.termBox(parent);
        Composite columns = Widgets.columns(parent, true);
        steps = Widgets.table(
                columns, row -> act(simulation -> simulation.take(row)), "Step", "Leads to (double-click to take it)");
        timeline = Widgets.table(columns, row -> act(simulation -> simulation.goTo(row)), "Time", "Step", "Timeline");
        List.of(tick, back, forward).forEach(button -> button.setEnabled(false));
        setStatus("Put the cursor on a process or a ==> check, and choose Tempi > Simulate.");
    }

    public void start(IDocument document, int offset) {
        work(
                "Starting the simulation",
                () -> {
                    Subject subject = Subject.at(Buffers.analysisOf(document), offset);
                    return snapshot(subject.name(), subject.run(Settings.limits(), monitor));
                },
                this::show);
    }

    private void act(Consumer<Run> action) {
        Shown before = shown;
        // A second click before the first has been shown would be meant for rows that are about to go.
        if (!isBusy()) {
            work(
                    "Simulating",
                    () -> {
                        before.simulation().goTo(before.present());
                        action.accept(before.simulation());
                        return snapshot(before.name(), before.simulation());
                    },
                    this::show);
        }
    }

    private static Shown snapshot(String name, Run simulation) {
        Run.Outlook outlook = simulation.outlook();
        return new Shown(
                name, simulation, simulation.present(), outlook.remark(), simulation.timeline(), outlook.choices());
    }

    private OptionalInt tickIndex() {
        return IntStream.range(0, shown.choices().size())
                .filter(i -> shown.choices().get(i).ticks() == 1)
                .findFirst();
    }

    private void show(Shown now) {
        shown = now;
        Simulation.Moment moment = now.timeline().get(now.present());
        now.simulation()
                .highlights(moment.term())
                .ifPresentOrElse(
                        highlights -> Widgets.showTerm(term, moment.term(), highlights),
                        () -> Widgets.showTerm(term, moment.term()));
        boolean timed = now.simulation().clock().equals("time");
        timeline.getColumn(0).setText(timed ? "Time" : "Number");
        Widgets.fill(
                steps,
                now.choices().stream()
                        .map(choice -> List.of(choice.label(), choice.target()))
                        .toList());
        IntStream.range(0, now.choices().size())
                .filter(i -> now.choices().get(i).ticks() > 0)
                .forEach(i -> steps.getItem(i).setForeground(0, Colouring.colourOf(Role.TIME)));
        Widgets.fill(
                timeline,
                now.timeline().stream()
                        .map(past -> List.of(
                                Long.toString(past.time()), past.step().isEmpty() ? "start" : past.step(), past.term()))
                        .toList());
        timeline.setSelection(now.present());
        tick.setEnabled(tickIndex().isPresent());
        back.setEnabled(now.present() > 0);
        forward.setEnabled(now.present() < now.timeline().size() - 1);
        setStatus(now.name() + " at " + now.simulation().clock() + " " + moment.time()
                + now.remark()
                        .map(remark -> ": " + remark)
                        .orElse(now.choices().isEmpty() ? ": no step is possible" : ""));
    }

    @Override
    public void setFocus() {
        steps.setFocus();
    }
}
