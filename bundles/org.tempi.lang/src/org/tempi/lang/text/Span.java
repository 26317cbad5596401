package org.tempi.lang.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** A stretch of text, in UTF-16 units. */
public record Span(int start, int end) {
    public static Span of(INode node) {
        return new Span(node.getOffset(), node.getEndOffset());
    }

    public static Span of(EObject element) {
        return of(NodeModelUtils.getNode(element));
    }

    /** The text of a feature, or of the whole element if the feature has none. */
    public static Span of(EObject element, EStructuralFeature feature) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return nodes.isEmpty()
                ? of(element)
                : new Span(nodes.get(0).getOffset(), nodes.get(nodes.size() - 1).getEndOffset());
    }

    /** The innermost element within another whose text covers this span, or else that other. */
    public EObject innermostIn(EObject outer) {
        EObject found = outer;
        for (Optional<EObject> inner = Optional.of(outer);
                inner.isPresent();
                inner = found.eContents().stream()
                        .filter(child -> NodeModelUtils.getNode(child) != null
                                && of(child).covers(this))
                        .findFirst()) {
            found = inner.get();
        }
        return found;
    }

    public int length() {
        return end - start;
    }

    public boolean covers(Span other) {
        return start <= other.start && other.end <= end;
    }

    /** Whether a caret at the offset is in or next to the span. */
    public boolean touches(int offset) {
        return start <= offset && offset <= end;
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
