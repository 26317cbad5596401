package org.tempi.ui.views;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.tempi.core.text.Phrases;
import org.tempi.ide.navigation.Occurrence;
import org.tempi.ide.navigation.Project;
import org.tempi.lang.result.Location;
import org.tempi.lang.text.Sources;
import org.tempi.ui.editor.Links;

/** The uses of a name. */
public final class ReferencesView extends BackgroundView {
    public static final String ID = "org.tempi.ui.references";

    private record Use(Occurrence occurrence, String line) {}

    private Table table;
    private List<Use> uses = List.of();

    @Override
    protected void createContents(Composite parent) {
        table = Widgets.table(
                parent, row -> Links.reveal(uses.get(row).occurrence().location()), "File", "Line", "Text");
        setStatus("Put the cursor on a name, and choose Tempi > Find References.");
    }

    public void search(Project project, Path file, int offset) {
        work(
                "Finding references",
                () -> project.references(file, offset).stream()
                        .map(use -> new Use(use, lineOf(use.location(), project.sources())))
                        .toList(),
                found -> {
                    uses = found;
                    Widgets.fill(
                            table,
                            found.stream()
                                    .map(use -> List.of(
                                            use.occurrence()
                                                    .location()
                                                    .file()
                                                    .getFileName()
                                                    .toString(),
                                            Integer.toString(
                                                    use.occurrence().location().line()),
                                            use.line()))
                                    .toList());
                    setStatus(
                            found.isEmpty()
                                    ? "There is no name at the cursor."
                                    : Phrases.count(found.size(), "occurrence") + " of "
                                            + found.get(0).occurrence().symbol().name());
                });
    }

    private static String lineOf(Location location, Sources sources) {
        try {
            return sources.read(location.file())
                    .text()
                    .lines()
                    .skip(location.line() - 1L)
                    .findFirst()
                    .orElse("")
                    .strip();
        } catch (IOException gone) {
            return "";
        }
    }

    @Override
    public void setFocus() {
        table.setFocus();
    }
}
