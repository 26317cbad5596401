package org.tempi.ui.editor;

import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;

/** A pop-up without the usual presenter, which would take a timeout for an HTML tag. */
final class PlainTextControl extends DefaultInformationControl {
    /** Set while the superclass is constructed, so it must have no initialiser. */
    private Composite content;

    PlainTextControl(Shell parent) {
        super(parent, (String) null, null);
    }

    @Override
    protected void createContent(Composite parent) {
        super.createContent(parent);
        content = parent;
    }

    /** On a marker, the editor moves the content into a pop-up that it shares with the marker's, and leaves this one empty. */
    @Override
    public Point computeSizeHint() {
        Shell host = content.getShell();
        return host == getShell() ? super.computeSizeHint() : host.computeSize(SWT.DEFAULT, SWT.DEFAULT, true);
    }
}
