package org.tempi.lts.timer;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.tempi.lts.system.Label;
import org.tempi.lts.system.Tuple;
import org.tempi.lts.zone.Reset;
import org.tempi.lts.zone.Zone;

/** The ways in which a location can answer a label: by one step, or by that with any silent steps around it. */
final class Routes {
    /** Some steps in a row, and what they do together. */
    record Route(int target, Reset reset, Optional<Route> earlier, Optional<Locations.Step> last) {
        static Route staying(int location, int timers) {
            return new Route(location, Reset.keeping(timers), Optional.empty(), Optional.empty());
        }

        Route then(Locations.Step step) {
            return new Route(step.target(), reset.then(step.reset()), Optional.of(this), Optional.of(step));
        }

        List<Locations.Step> steps() {
            List<Locations.Step> steps = new ArrayList<>();
            for (Route route = this; route.last.isPresent(); route = route.earlier.orElseThrow()) {
                steps.add(route.last.get());
            }
            Collections.reverse(steps);
            return steps;
        }
    }

    private record Question(int location, Tuple scope, int label) {}

    private record Effect(int target, Reset reset) {}

    private final Locations locations;
    private final boolean weak;
    private final Map<Question, List<Route>> answers = new HashMap<>();

    Routes(Locations locations, boolean weak) {
        this.locations = locations;
        this.weak = weak;
    }

    List<Route> answers(int location, int timers, Tuple scope, int label) {
        Question question = new Question(location, scope, label);
        List<Route> found = answers.get(question);
        if (found == null) {
            List<Route> here = List.of(Route.staying(location, timers));
            if (!weak) {
                found = extended(here, scope, label);
            } else if (label == Label.TAU) {
                found = closure(here, scope);
            } else {
                found = closure(extended(answers(location, timers, scope, Label.TAU), scope, label), scope);
            }
            answers.put(question, found);
        }
        return found;
    }

    private List<Route> extended(List<Route> routes, Tuple scope, int label) {
        return routes.stream()
                .flatMap(route -> locations.steps(route.target(), scope).stream()
                        .filter(step -> step.label() == label)
                        .map(route::then))
                .toList();
    }

    private List<Route> closure(List<Route> starts, Tuple scope) {
        List<Route> routes = new ArrayList<>();
        Set<Effect> seen = new HashSet<>();
        Deque<Route> pending = new ArrayDeque<>(starts);
        while (!pending.isEmpty()) {
            Route route = pending.remove();
            locations.budget().spend(2);
            if (seen.add(new Effect(route.target(), route.reset()))) {
                routes.add(route);
                pending.addAll(extended(List.of(route), scope, Label.TAU));
            }
        }
        return routes;
    }

    /** Takes a route on one side of a replay, choosing each wait so that the timers end with some values. */
    void follow(TickRun replay, int side, Route route, Tuple scope, int[] before, int[] after) {
        List<Locations.Step> steps = route.steps();
        Reset[] remainders = new Reset[steps.size() + 1];
        remainders[steps.size()] = Reset.keeping(after.length);
        for (int i = steps.size() - 1; i > 0; i--) {
            remainders[i] = steps.get(i).reset().then(remainders[i + 1]);
        }
        int[] values = before;
        for (int i = 0; i < steps.size(); i++) {
            Locations.Step step = steps.get(i);
            Zone reached = Zone.point(values).after(step.reset());
            values = reached.before(remainders[i + 1], Zone.point(after)).lowest();
            replay.step(side, step.label(), locations.state(step.target(), values), scope, values);
        }
    }
}
