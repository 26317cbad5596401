package org.tempi.ide.explore;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.BasicProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.tempi.process.explore.Graph;

/** An excerpt of a graph, laid out by ELK for a fixed-width font. */
public record Drawing(double width, double height, List<Box> boxes, List<Arrow> arrows) {
    public static final double CHARACTER_WIDTH = 7.3;
    public static final double LINE_HEIGHT = 15;

    private static final int CAPTION_WIDTH = 28;
    private static final int THEORY_CAPTION_WIDTH = 56;

    /** Crossings are minimised with less care above this many arrows, or the layout would take minutes. */
    private static final int FEW_ARROWS = 300;

    static {
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    public record Spot(double x, double y) {}

    /** @param caption the term if it is short, else the beginning of it */
    public record Box(Excerpt.Node node, String caption, Spot corner, double width, double height) {
        public boolean contains(Spot spot) {
            return spot.x >= corner.x
                    && spot.x <= corner.x + width
                    && spot.y >= corner.y
                    && spot.y <= corner.y + height;
        }
    }

    /** @param labelCorner the top left of the label */
    public record Arrow(Graph.Arc arc, List<Spot> route, Spot labelCorner, boolean onPath) {}

    public static Drawing of(Excerpt excerpt) {
        List<Excerpt.Node> nodes = excerpt.nodes();
        List<Excerpt.Link> links = excerpt.links();
        int captionWidth = excerpt.isOfTheory() ? THEORY_CAPTION_WIDTH : CAPTION_WIDTH;
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.RIGHT);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.BFS_NODE_ORDER);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 14.0);
        graph.setProperty(LayeredOptions.THOROUGHNESS, links.size() > FEW_ARROWS ? 1 : 7);
        graph.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY, NodePlacementStrategy.BRANDES_KOEPF);
        Map<Integer, ElkNode> shapes = new HashMap<>();
        for (Excerpt.Node node : nodes) {
            shapes.put(node.state(), ElkGraphUtil.createNode(graph));
            shapes.get(node.state()).setDimensions(widthOf(caption(node, captionWidth)) + 16, LINE_HEIGHT + 12);
        }
        List<ElkEdge> edges = new ArrayList<>();
        for (Excerpt.Link link : links) {
            edges.add(ElkGraphUtil.createSimpleEdge(
                    shapes.get(link.source()), shapes.get(link.arc().target())));
            ElkGraphUtil.createLabel(link.arc().label(), edges.get(edges.size() - 1))
                    .setDimensions(widthOf(link.arc().label()), LINE_HEIGHT);
        }
        new LayeredLayoutProvider().layout(graph, new BasicProgressMonitor());
        return new Drawing(
                graph.getWidth(),
                graph.getHeight(),
                nodes.stream()
                        .map(node -> box(node, caption(node, captionWidth), shapes.get(node.state())))
                        .toList(),
                IntStream.range(0, links.size())
                        .mapToObj(i -> arrow(links.get(i), edges.get(i)))
                        .toList());
    }

    private static double widthOf(String text) {
        return CHARACTER_WIDTH
                * text.codePoints()
                        .map(character -> character >= 0x2E80 ? 2 : 1)
                        .sum();
    }

    private static String caption(Excerpt.Node node, int width) {
        String term = node.term();
        return term.codePointCount(0, term.length()) <= width
                ? term
                : term.substring(0, term.offsetByCodePoints(0, width - 1)) + "…";
    }

    private static Box box(Excerpt.Node node, String caption, ElkNode shape) {
        return new Box(node, caption, new Spot(shape.getX(), shape.getY()), shape.getWidth(), shape.getHeight());
    }

    private static Arrow arrow(Excerpt.Link link, ElkEdge edge) {
        ElkEdgeSection section = edge.getSections().get(0);
        List<Spot> route = new ArrayList<>(List.of(new Spot(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> route.add(new Spot(bend.getX(), bend.getY())));
        route.add(new Spot(section.getEndX(), section.getEndY()));
        ElkLabel label = edge.getLabels().get(0);
        return new Arrow(link.arc(), route, new Spot(label.getX(), label.getY()), link.onPath());
    }
}
