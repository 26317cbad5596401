package org.tempi.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tempi.ide.change.Fix;
import org.tempi.ide.fix.QuickFixes;
import org.tempi.ide.navigation.Hover;

/** The editor speaks of what an error leaves sound, and never takes a broken body for {@code 0}. */
class BesideAnErrorTest {
    private static final String MODEL = "calculus ccs; Bad = Nope; Uses = a.Bad; Good = a; Loop = Loop;\n";

    private static List<String> hover(String check) {
        Marked marked = Marked.of(MODEL + check);
        return Hover.at(marked.analysis(), marked.caret(), marked.analysis().stopped())
                .orElseThrow()
                .paragraphs();
    }

    private static List<String> fixes(String check) {
        Marked marked = Marked.of(MODEL + check);
        return QuickFixes.at(marked.analysis(), marked.selection(), List.of()).stream()
                .map(Fix::label)
                .toList();
    }

    @Test
    void freeChannelsAreGivenOnlyForASoundDefinition() {
        assertEquals(List.of("Free channels: a"), hover("check §Good ~ 0;"));
        assertEquals(List.of(), hover("check §Uses ~ 0;"));
    }

    @Test
    void theHoverOfAStoppedCheckSaysWhatItNeeds() {
        List<String> paragraphs = hover("§check Uses ~ 0;");
        assertTrue(paragraphs.get(1).endsWith("this check needs Bad, through Uses"), paragraphs::toString);
    }

    @Test
    void onlyACheckThatRunsHasFixes() {
        assertTrue(fixes("§check Good ~ tau.a;").contains("Add not"));
        assertEquals(List.of(), fixes("§check Uses ~ tau.a;"));
    }
}
