package org.tempi.ui.workbench;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.jface.preference.FieldEditorPreferencePage;
import org.eclipse.jface.preference.IntegerFieldEditor;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPreferencePage;
import org.eclipse.ui.preferences.ScopedPreferenceStore;
import org.tempi.builder.Checks;
import org.tempi.builder.Settings;
import org.tempi.core.budget.Limits;

/** The preference page for the limits of each check. */
public final class LimitsPage extends FieldEditorPreferencePage implements IWorkbenchPreferencePage {
    public LimitsPage() {
        super(GRID);
    }

    @Override
    public void init(IWorkbench workbench) {
        setPreferenceStore(new ScopedPreferenceStore(InstanceScope.INSTANCE, Settings.NODE));
        setDescription("A check that reaches a limit is answered \"unknown\".");
    }

    @Override
    protected void createFieldEditors() {
        addLimit(Settings.MAX_STATES, "Most &states for each check:");
        addLimit(Settings.TIMEOUT_SECONDS, "Most &time for each check, in seconds:");
    }

    private void addLimit(String key, String label) {
        IntegerFieldEditor field = new IntegerFieldEditor(key, label, getFieldEditorParent());
        field.setValidRange(1, Integer.MAX_VALUE);
        addField(field);
    }

    @Override
    public boolean performOk() {
        Limits before = Settings.limits();
        boolean stored = super.performOk();
        try {
            if (!Settings.limits().equals(before)) {
                Checks.INSTANCE.checkAll();
            }
        } catch (CoreException failure) {
            ILog.get().log(failure.getStatus());
        }
        return stored;
    }
}
