package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.junit.jupiter.api.Test;

/** What is typed arrives as typed. */
class TypingTest extends Workbench {
    /** The Generic Editor would open its proposals 10 ms after a letter. */
    private static final int MILLISECONDS_A_KEY = 25;

    private void press(int key) {
        Event event = new Event();
        event.character = key == '\n' ? SWT.CR : (char) key;
        event.keyCode = Character.toLowerCase(event.character);
        viewer().getTextWidget().notifyListeners(SWT.KeyDown, event);
    }

    private void type(String keys) throws InterruptedException {
        for (char key : keys.toCharArray()) {
            press(key);
            Thread.sleep(MILLISECONDS_A_KEY);
            dispatch();
        }
    }

    private void openAtEnd(String text) throws Exception {
        open(text);
        editor.getSite().getShell().forceActive();
        editor.setFocus();
        editor.selectAndReveal(text.length(), 0);
        dispatch();
    }

    /** After a space, since the first key in an editor closes any list. */
    private void askForProposals() throws InterruptedException {
        type(" ");
        viewer().getTextOperationTarget().doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
    }

    @Test
    void enterAcceptsNothingThatWasNotAskedFor() throws Exception {
        openAtEnd("\n");
        String typed = "calculus ccs;\nA = bell;\nB = b\n+ a\n;";
        type(typed);
        assertEquals("\n" + typed, text());
    }

    @Test
    void typingOnAfterAskingLosesNothingHoweverFast() throws Exception {
        openAtEnd("A = a;\nB =");
        askForProposals();
        "b;\nC = c;".chars().forEach(this::press);
        assertEquals("A = a;\nB = b;\nC = c;", text());
    }

    @Test
    void proposalsThatWereAskedForKeepToTheCaseThatIsTyped() throws Exception {
        openAtEnd("Bell = bell;\nB =");
        askForProposals();
        "b\n".chars().forEach(this::press);
        assertEquals("Bell = bell;\nB = bell", text());
    }
}
