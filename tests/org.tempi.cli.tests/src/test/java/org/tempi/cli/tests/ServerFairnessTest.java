package org.tempi.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class ServerFairnessTest extends ServerSession {
    @Test
    void endlessChecksHoldUpNeitherTheChecksBelowThemNorOtherFiles() throws Exception {
        editor.start("{}");
        for (int i = 0; i < 4; i++) {
            String uri = open(i + ".tpi", "calculus ccs;\nA = a.(A | b); B = a.(b | B);\ncheck A ~ B;\ncheck a ~ b;\n");
            editor.awaitDiagnostics(uri, "fails");
        }
        String quick = open("quick.tpi", "check a ~ a;");
        editor.awaitVerdicts(quick, "holds");
        assertEquals(List.of("holds"), editor.verdicts(quick));
    }
}
