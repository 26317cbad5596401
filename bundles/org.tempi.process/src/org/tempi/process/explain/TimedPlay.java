package org.tempi.process.explain;

import java.util.ArrayList;
import java.util.List;
import org.tempi.core.result.Sides;
import org.tempi.core.result.Story;
import org.tempi.core.text.Phrases;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.TransitionSystem;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.timer.TickRun;

/** Tells a play that was found on zones and replayed on ticks. Its last attack has no answer. */
public final class TimedPlay {
    /** The two sides before a move of the attacker, and that move. */
    public record Stage(String left, String right, boolean leftAttacks, String attack) {}

    /** A move and its answer, with the states that they lead to. */
    private record Round(int attacker, String attack, String move, Spelling spelling, Tuple states) {}

    private final TickRun play;
    private final Sides sides;
    private final boolean showsSilentSteps;
    private final Story story;
    private final List<Round> rounds = new ArrayList<>();
    private Spelling spelling;
    private long waited;
    private TickRun.Attack last;
    private String lastMove;

    private TimedPlay(TickRun play, Sides sides, boolean showsSilentSteps) {
        this.play = play;
        this.sides = sides;
        this.showsSilentSteps = showsSilentSteps;
        story = new Story(showsSilentSteps);
        spelling = Spelling.of(play.system());
    }

    public static Play of(TickRun play, Sides sides, boolean showsSilentSteps) {
        return new TimedPlay(play, sides, showsSilentSteps).tell();
    }

    /** The play move by move. What each but the last leads to is the next. */
    public static List<Stage> stages(TickRun play, Sides sides, int width) {
        TimedPlay told = new TimedPlay(play, sides, true);
        told.tell();
        List<Stage> stages = new ArrayList<>();
        Round before = new Round(0, "", "", Spelling.of(play.system()), play.start());
        for (Round round : told.rounds) {
            stages.add(stage(before, round.attacker(), round.attack(), width));
            before = round;
        }
        stages.add(stage(before, told.last.side(), told.lastMove, width));
        return stages;
    }

    private static Stage stage(Round before, int attacker, String attack, int width) {
        return new Stage(
                before.spelling().state(before.states().get(0), width),
                before.spelling().state(before.states().get(1), width),
                attacker == 0,
                attack);
    }

    private Play tell() {
        List<TickRun.Event> events = play.events();
        int attackAt = 0;
        int[] states = play.start().values();
        for (int i = 0; i < events.size(); i++) {
            if (events.get(i) instanceof TickRun.Attack) {
                attackAt = i;
            } else if (events.get(i) instanceof TickRun.Wait wait) {
                states = wait.states().values();
                addWait(wait);
            } else if (events.get(i) instanceof TickRun.Renaming renaming) {
                states = renaming.canonical().position().states().values();
                addRound((TickRun.Step) events.get(attackAt + 1), renaming.canonical());
            }
        }
        last = (TickRun.Attack) events.get(attackAt);
        String attacker = sides.of(last.side() == 0);
        String defender = sides.of(last.side() != 0);
        boolean inoperable = play.system().isInoperable(states[last.side()]);
        String attack = attacker + (inoperable ? " is inoperable" : " can " + action(last.label()));
        String lack = inoperable ? "is not" : "cannot";
        List<String> moves =
                new ArrayList<>(Phrases.elide(Play.lazily(rounds, TimedPlay::line), Play.LINES_AT_EACH_END, "round"));
        lastMove = attack + " and " + defender + " " + lack;
        moves.add(lastMove);
        // The defender may have had other answers, which lose elsewhere.
        String ending = rounds.isEmpty() ? lastMove : attack + ", but " + defender + " can reach a state that " + lack;
        return new Play(story.when() + ", " + ending, moves);
    }

    private void addWait(TickRun.Wait wait) {
        story.addTicks(wait.ticks());
        if (waited > 0) {
            rounds.remove(rounds.size() - 1);
        }
        waited += wait.ticks();
        String ticks = Phrases.count(waited, "tick");
        rounds.add(new Round(
                0,
                sides.left() + " can let " + ticks + " pass",
                ticks + (waited == 1 ? " passes" : " pass"),
                spelling,
                wait.states()));
    }

    private void addRound(TickRun.Step attack, TransitionSystem.Canonical next) {
        Story step = new Story(showsSilentSteps);
        String challenge = sides.of(attack.side() == 0) + " can " + action(attack.label());
        spelling = spelling.after(attack.label());
        List.of(story, step).forEach(told -> spelling.tell(told, attack.from(), attack.label(), 1, attack.to()));
        spelling = spelling.renumbered(next);
        waited = 0;
        String move =
                sides.of(attack.side() == 0) + " does " + step + ", and " + sides.of(attack.side() != 0) + " answers";
        rounds.add(new Round(
                attack.side(), challenge, move, spelling, next.position().states()));
    }

    private String action(int label) {
        return label == Label.TICK
                ? "let 1 tick pass"
                : label == Label.TAU
                        ? "take a silent step"
                        : "do " + spelling.after(label).label(label);
    }

    private static String line(Round round) {
        return round.move() + "; now " + round.spelling().state(round.states().get(0), Play.TERM_WIDTH) + "  against  "
                + round.spelling().state(round.states().get(1), Play.TERM_WIDTH);
    }

    /** The steps and waits of one process whose labels create no names, and the state that they end in. */
    public static String run(TickRun run, String subject, boolean showsSilentSteps) {
        Story story = new Story(showsSilentSteps);
        Spelling spelling = Spelling.of(run.system());
        int state = run.start().get(0);
        for (TickRun.Event event : run.events()) {
            if (event instanceof TickRun.Step step) {
                spelling.tell(story, step.from(), step.label(), 1, step.to());
                state = step.to();
            } else if (event instanceof TickRun.Wait wait) {
                story.addTicks(wait.ticks());
                state = wait.states().get(0);
            }
        }
        return story.when() + ", " + subject + " can be " + spelling.state(state, Play.TERM_WIDTH);
    }
}
