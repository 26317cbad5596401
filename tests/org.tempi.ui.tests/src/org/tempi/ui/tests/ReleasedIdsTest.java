package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.ide.IDE;
import org.junit.jupiter.api.Test;
import org.tempi.builder.tests.Projects;
import org.tempi.builder.tests.Release;

/** A stored workspace names its views, markers, keys and colours by id, and loses those whose id has gone. */
class ReleasedIdsTest extends Workbench {
    private static boolean isRegistered(String point, String element, String id) {
        IExtensionRegistry registry = Platform.getExtensionRegistry();
        return element.equals("extension")
                ? registry.getExtension(point, id) != null
                : Stream.of(registry.getConfigurationElementsFor(point))
                        .anyMatch(each -> each.getName().equals(element) && id.equals(each.getAttribute("id")));
    }

    @Test
    void eachIdIsStillRegistered() throws Exception {
        for (Release release : Release.all()) {
            assertEquals(
                    List.of(),
                    release.rows("eclipse/ids.tsv").stream()
                            .filter(row -> !isRegistered(row.get(0), row.get(1), row.get(2)))
                            .toList());
        }
    }

    @Test
    void aModelKeepsItsContentTypeAndEditor() throws Exception {
        for (Release release : Release.all()) {
            for (List<String> row : release.rows("eclipse/editors.tsv")) {
                file = Projects.save(project, row.get(0), "P = a;");
                assertEquals(
                        row.get(1),
                        file.getContentDescription().getContentType().getId());
                assertEquals(row.get(2), IDE.openEditor(page(), file).getSite().getId());
            }
        }
    }
}
