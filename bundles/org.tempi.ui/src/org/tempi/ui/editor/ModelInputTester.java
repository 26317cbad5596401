package org.tempi.ui.editor;

import org.eclipse.core.expressions.PropertyTester;
import org.eclipse.ui.IEditorInput;
import org.tempi.lang.run.ModelFiles;

/** Tells the expressions of plugin.xml whether an editor's input is a model, in the workspace or outside. */
public final class ModelInputTester extends PropertyTester {
    @Override
    public boolean test(Object receiver, String property, Object[] arguments, Object expected) {
        return receiver instanceof IEditorInput input && ModelFiles.isModel(input.getName());
    }
}
