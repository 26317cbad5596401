package org.tempi.ide.explore;

import java.util.List;
import org.tempi.process.explore.Simulation;

/** The run of a process. */
record ProcessRun(Simulation simulation) implements Run {

    @Override
    public List<Simulation.Moment> timeline() {
        return simulation.timeline();
    }

    @Override
    public int present() {
        return simulation.present();
    }

    @Override
    public List<Simulation.Choice> choices() {
        return simulation.choices();
    }

    @Override
    public void take(int choice) {
        simulation.take(choice);
    }

    @Override
    public boolean goTo(int moment) {
        return simulation.goTo(moment);
    }

    @Override
    public String clock() {
        return "time";
    }
}
