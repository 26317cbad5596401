package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.tempi.builder.tests.Projects;

/** A test in the real workbench, which must leave nothing in the error log. */
abstract class Workbench {
    private final List<String> logged = Collections.synchronizedList(new ArrayList<>());
    private final ILogListener log = (status, plugin) -> {
        if (status.getSeverity() == IStatus.ERROR) {
            logged.add(status + " "
                    + (status.getException() == null
                            ? ""
                            : Arrays.toString(status.getException().getStackTrace())));
        }
    };

    protected IProject project;
    protected IFile file;
    protected ITextEditor editor;

    @BeforeEach
    void createProject() throws CoreException {
        Platform.addLogListener(log);
        project = Projects.create("project");
    }

    @AfterEach
    void cleanUp() throws CoreException {
        page().closeAllEditors(false);
        Projects.deleteAll();
        dispatch();
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    protected static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    protected static void dispatch() {
        boolean more = true;
        while (more) {
            more = Display.getCurrent().readAndDispatch();
        }
    }

    protected static <T> void await(T expected, Callable<T> actual) throws Exception {
        Projects.await(expected, actual, Workbench::dispatch);
    }

    protected void open(String text) throws CoreException {
        file = Projects.save(project, "model.tpi", text);
        editor = (ITextEditor) IDE.openEditor(page(), file);
        dispatch();
    }

    protected ISourceViewer viewer() {
        return (ISourceViewer) editor.getAdapter(ITextViewer.class);
    }

    protected String text() {
        return viewer().getDocument().get();
    }

    protected void moveTo(String found) {
        editor.selectAndReveal(text().indexOf(found), 0);
    }

    /** The annotations whose type ends in some way, each as the text that it covers. */
    protected List<String> annotated(String type) {
        List<String> covered = new ArrayList<>();
        viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            org.eclipse.jface.text.Position position =
                    viewer().getAnnotationModel().getPosition(annotation);
            if (annotation.getType().endsWith(type) && position != null && !annotation.isMarkedDeleted()) {
                covered.add(text().substring(position.offset, position.offset + position.length));
            }
        });
        return covered;
    }

    protected void command(String id) throws org.eclipse.core.commands.common.CommandException {
        page().activate(editor);
        dispatch();
        editor.getSite()
                .getService(org.eclipse.ui.handlers.IHandlerService.class)
                .executeCommand(id, null);
    }

    /** The controls of some type in a view, in the order in which they were made. */
    protected static <T extends Control> List<T> controls(String view, Class<T> type) {
        return descendants(
                (Control) page().findView(view)
                        .getSite()
                        .getService(org.eclipse.e4.ui.model.application.ui.basic.MPart.class)
                        .getWidget(),
                type);
    }

    protected static <T extends Control> List<T> descendants(Control control, Class<T> type) {
        Stream<T> below = control instanceof Composite parent
                ? Arrays.stream(parent.getChildren()).flatMap(child -> descendants(child, type).stream())
                : Stream.empty();
        return Stream.concat(Stream.of(control).filter(type::isInstance).map(type::cast), below)
                .toList();
    }

    protected static List<String> column(Table table, int column) {
        return Arrays.stream(table.getItems()).map(item -> item.getText(column)).toList();
    }
}
