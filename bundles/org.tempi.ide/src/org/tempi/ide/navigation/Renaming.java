package org.tempi.ide.navigation;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.tempi.core.budget.DeepStack;
import org.tempi.lang.text.Edit;

/** The outcome of renaming: edits that leave every name meaning what it did, or the reason why there are none. */
public sealed interface Renaming {
    record Edits(Map<Path, List<Edit>> byFile) implements Renaming {}

    record Refusal(String reason) implements Renaming {}

    static Renaming of(Project project, Path file, int offset, String newName) {
        return DeepStack.call(() -> new Renamer(project, newName).rename(file, offset));
    }
}
