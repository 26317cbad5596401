package org.tempi.ide.imports;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.tempi.ide.assist.BlockEditing;
import org.tempi.ide.assist.Proposal;
import org.tempi.ide.assist.Proposals;
import org.tempi.lang.run.ModelFiles;
import org.tempi.lang.syntax.Syntax;
import org.tempi.lang.text.Lexeme;

/** Proposes the models in and below the file's folder, within the quotes of an import. */
public final class ImportEditing implements BlockEditing {
    @Override
    public void propose(Proposals proposals) {
        List<Lexeme> statement = proposals.statement();
        if (!proposals.isIn(Syntax.ofTempi().grammar().getImportRule())
                || statement.size() != 2
                || statement.get(1).kind() != Lexeme.Kind.OPEN_STRING) {
            return;
        }
        Path self = proposals.analysis().document().file().toAbsolutePath();
        for (Path file : ModelFiles.expand(List.of(self.getParent()))) {
            String relative = self.getParent().relativize(file).toString().replace(File.separatorChar, '/');
            if (!file.equals(self) && !relative.isEmpty()) {
                proposals.add(relative, Proposal.Kind.FILE, "file", relative);
            }
        }
    }
}
