package org.tempi.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.swt.graphics.RGB;
import org.junit.jupiter.api.Test;
import org.tempi.ide.assist.Role;
import org.tempi.ui.editor.Colouring;
import org.tempi.ui.editor.ContentAssist;

class EditorTest extends Workbench {
    @Test
    void coloursTellTheRolesApart() throws Exception {
        open("Relay = get(x).t[2].'put<x>.Relay;\ncheck Relay ~ Relay;\n");
        assertEquals(
                "org.eclipse.ui.genericeditor.GenericEditor", editor.getSite().getId());
        await(true, () -> viewer().getTextWidget().getStyleRanges().length > 1);
        List<RGB> colours = Stream.of("Relay", "get", "x>", "t[", "put", "check")
                .map(token -> viewer().getTextWidget()
                        .getStyleRangeAtOffset(text().indexOf(token, token.equals("t[") ? 14 : 0))
                        .foreground
                        .getRGB())
                .toList();
        assertEquals(
                Stream.of(Role.PROCESS, Role.INPUT, Role.BOUND_NAME, Role.TIME, Role.OUTPUT, Role.KEYWORD)
                        .map(role -> Colouring.colourOf(role).getRGB())
                        .toList(),
                colours);
        assertEquals(6, Set.copyOf(colours).size());
    }

    @Test
    void aTheoryHasColoursOfItsOwn() throws Exception {
        open("theory T { type Nat = zero; op sum(Nat): Nat; var m: Nat; }\n");
        await(true, () -> viewer().getTextWidget().getStyleRanges().length > 1);
        assertEquals(
                Stream.of(Role.SORT, Role.CONSTRUCTOR, Role.OPERATION, Role.BOUND_NAME)
                        .map(role -> Colouring.colourOf(role).getRGB())
                        .toList(),
                Stream.of("Nat", "zero", "sum", "m:")
                        .map(token -> viewer().getTextWidget()
                                .getStyleRangeAtOffset(text().indexOf(token))
                                .foreground
                                .getRGB())
                        .toList());
    }

    @Test
    void aProposalInsertsTheCallWithItsParameters() throws Exception {
        open("Cell(i, o) = i(x).'o<x>.Cell(i, o);\nRow = Ce");
        ICompletionProposal[] proposals = new ContentAssist().computeCompletionProposals(viewer(), text().length());
        assertEquals(
                List.of("Cell(i, o)  -  process"),
                Arrays.stream(proposals)
                        .map(ICompletionProposal::getDisplayString)
                        .toList());
        ((ICompletionProposalExtension2) proposals[0]).apply(viewer(), '\0', 0, text().length());
        assertTrue(text().endsWith("Row = Cell(i, o)"), text());
    }

    @Test
    void errorsShowAsTheyAreTypedAndVerdictsOnSave() throws Exception {
        open("P = a;\ncheck P ~ a;\n");
        viewer().getDocument().replace(4, 1, "Nope");
        await(List.of("Nope"), () -> annotated("error"));
        viewer().getDocument().replace(4, 4, "b");
        await(List.of(), () -> annotated("error"));
        editor.doSave(null);
        await(List.of("check P ~ a;"), () -> annotated("error"));
    }
}
