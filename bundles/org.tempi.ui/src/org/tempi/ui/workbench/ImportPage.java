package org.tempi.ui.workbench;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.tempi.convert.Format;

/** Asks for the file to translate, its format, and the place of the result. A file that exists is never replaced. */
final class ImportPage extends WizardNewFileCreationPage {
    private static final int FAILURE_LINES = 3;

    private Text source;
    private Combo formats;
    private Text failure;
    private String contents = "";

    ImportPage(IStructuredSelection selection) {
        super("import", selection);
        setTitle("Import a Model");
        setDescription(
                "Choose a file of CAAL, the Concurrency Workbench, CafeOBJ or REC, and a folder for its translation.");
        setFileExtension("tpi");
    }

    @Override
    public void createControl(Composite parent) {
        Composite whole = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(whole);
        Composite choice = new Composite(whole, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(choice);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
        new Label(choice, SWT.NONE).setText("F&rom file:");
        source = new Text(choice, SWT.BORDER);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(source);
        Button browse = new Button(choice, SWT.PUSH);
        browse.setText("Bro&wse...");
        new Label(choice, SWT.NONE).setText("For&mat:");
        formats = new Combo(choice, SWT.READ_ONLY);
        formats.setItems(Arrays.stream(Format.values()).map(Format::toString).toArray(String[]::new));
        super.createControl(whole);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(getControl());
        // The title area would cut a long error short, and cannot be copied from.
        failure = new Text(whole, SWT.READ_ONLY | SWT.WRAP | SWT.MULTI);
        GridDataFactory.fillDefaults()
                .hint(0, FAILURE_LINES * failure.getLineHeight())
                .applyTo(failure);
        failure.setVisible(false);
        setControl(whole);
        source.addModifyListener(event -> followSource());
        formats.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> setPageComplete(validatePage())));
        browse.addSelectionListener(SelectionListener.widgetSelectedAdapter(event -> browse()));
    }

    private void browse() {
        String chosen = new FileDialog(getShell(), SWT.OPEN).open();
        if (chosen != null) {
            source.setText(chosen);
        }
    }

    private void followSource() {
        Format.ofName(source()).ifPresent(format -> formats.select(format.ordinal()));
        setFileName(new File(source()).getName().replaceFirst("\\.[^.]*$", "") + ".tpi");
        setPageComplete(validatePage());
    }

    @Override
    protected boolean validatePage() {
        if (failure == null) {
            return false;
        }
        failure.setVisible(false);
        if (source().isBlank() || formats.getSelectionIndex() < 0) {
            setErrorMessage(null);
            setMessage(source().isBlank() ? null : "The extension does not tell the format; choose one.");
            return false;
        }
        return super.validatePage();
    }

    @Override
    public void setVisible(boolean visible) {
        super.setVisible(visible);
        source.setFocus();
    }

    String source() {
        return source.getText();
    }

    Format format() {
        return Format.values()[formats.getSelectionIndex()];
    }

    void showFailure(String reason) {
        setErrorMessage("This file cannot be translated; the reason is below.");
        failure.setText(reason);
        failure.setVisible(true);
    }

    /** Null if the file could not be made, which the user has then been told. */
    IFile create(String text) {
        contents = text;
        return createNewFile();
    }

    @Override
    protected InputStream getInitialContents() {
        return new ByteArrayInputStream(contents.getBytes(StandardCharsets.UTF_8));
    }

    /** A translation is never a link to a file outside the workspace. */
    @Override
    protected void createAdvancedControls(Composite parent) {}

    @Override
    protected void createLinkTarget() {}

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }
}
