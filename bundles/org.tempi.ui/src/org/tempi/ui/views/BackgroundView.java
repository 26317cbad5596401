package org.tempi.ui.views;

import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.jobs.ISchedulingRule;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.tempi.core.budget.DeepStack;
import org.tempi.core.budget.LimitReached;
import org.tempi.core.budget.Monitor;
import org.tempi.core.result.ModelError;
import org.tempi.core.text.Phrases;
import org.tempi.ide.explore.Subject;

/** A view whose model is touched only by background jobs, one at a time, so that no state space can freeze the workbench. */
abstract class BackgroundView extends ViewPart {
    private static final class Exclusive implements ISchedulingRule {
        @Override
        public boolean contains(ISchedulingRule other) {
            return other == this;
        }

        @Override
        public boolean isConflicting(ISchedulingRule other) {
            return other == this;
        }
    }

    private final ISchedulingRule rule = new Exclusive();
    private volatile IProgressMonitor running = new NullProgressMonitor();
    private Composite bar;
    private Label status;
    private Job latest;

    /** Cancels with the job that is running, also for a model that an earlier job made. */
    protected final Monitor monitor = new Monitor() {
        @Override
        public boolean isCancelled() {
            return running.isCanceled();
        }

        @Override
        public void progress(long states) {
            running.subTask(Phrases.count(states, "state"));
        }
    };

    protected abstract void createContents(Composite parent);

    @Override
    public final void createPartControl(Composite parent) {
        GridLayoutFactory.fillDefaults().margins(6, 4).applyTo(parent);
        bar = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(bar);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        status = new Label(bar, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(status);
        createContents(parent);
    }

    /** The row at the top, with room for one more control. */
    protected final Composite bar() {
        ((GridLayout) bar.getLayout()).numColumns++;
        return bar;
    }

    protected final Button button(String text, String tooltip, Runnable action) {
        Button button = new Button(bar(), SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tooltip);
        button.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> action.run()));
        return button;
    }

    protected final void setStatus(String text) {
        status.setText(text.replace("&", "&&"));
        bar.getParent().layout(true, true);
    }

    protected final boolean isBusy() {
        return latest != null;
    }

    /** Does work in the background in place of any that is under way, and shows its result, or why there is none. */
    protected final <T> void work(String name, Supplier<T> computation, Consumer<T> display) {
        if (latest != null) {
            latest.cancel();
        }
        latest = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor progress) {
                running = progress;
                Runnable outcome = outcome(computation, display);
                PlatformUI.getWorkbench().getDisplay().asyncExec(() -> {
                    if (latest == this && !status.isDisposed()) {
                        latest = null;
                        outcome.run();
                    }
                });
                return org.eclipse.core.runtime.Status.OK_STATUS;
            }
        };
        latest.setRule(rule);
        latest.schedule();
    }

    private <T> Runnable outcome(Supplier<T> computation, Consumer<T> display) {
        try {
            T result = DeepStack.call(computation);
            return () -> display.accept(result);
        } catch (LimitReached | ModelError | Subject.Unavailable failure) {
            return () -> failed(Character.toUpperCase(failure.getMessage().charAt(0))
                    + failure.getMessage().substring(1));
        } catch (CancellationException cancelled) {
            return () -> failed("Cancelled.");
        } catch (OutOfMemoryError | StackOverflowError exhausted) {
            return () -> failed("This is too large to show.");
        }
    }

    protected void failed(String reason) {
        setStatus(reason);
    }

    @Override
    public void dispose() {
        if (latest != null) {
            latest.cancel();
        }
        super.dispose();
    }
}
