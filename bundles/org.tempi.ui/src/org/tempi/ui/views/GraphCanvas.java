package org.tempi.ui.views;

import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tempi.ide.assist.Role;
import org.tempi.ide.explore.Drawing;
import org.tempi.process.explore.Graph;
import org.tempi.ui.editor.Colouring;

/** Paints a {@link Drawing}. Dragging pans, the wheel zooms, and a double click opens a state. */
public final class GraphCanvas extends Canvas {
    private static final double SMALLEST_READABLE = 0.7;
    private static final int HEAD_LENGTH = 8;

    private final Font font;
    private Drawing drawing = new Drawing(1, 1, List.of(), List.of());
    private double scale = 1;
    private double left;
    private double top;
    private Point dragged;
    private boolean marksPath;

    GraphCanvas(Composite parent, IntConsumer onOpen) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.BORDER);
        font = layoutFont();
        addDisposeListener(event -> font.dispose());
        addPaintListener(event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> dragged = new Point(event.x, event.y));
        addListener(SWT.MouseUp, event -> dragged = null);
        addListener(SWT.MouseMove, this::moved);
        addListener(
                SWT.MouseWheel, event -> zoom(Math.pow(1.1, Math.signum(event.count)), new Point(event.x, event.y)));
        addListener(
                SWT.MouseDoubleClick,
                event -> boxAt(event)
                        .filter(box -> box.node().open())
                        .ifPresent(box -> onOpen.accept(box.node().state())));
    }

    /** The editor's font, at the largest size that fits the room that the layout leaves. */
    private Font layoutFont() {
        FontData data = JFaceResources.getTextFont().getFontData()[0];
        GC graphics = new GC(this);
        graphics.setFont(JFaceResources.getTextFont());
        data.setHeight(Math.max(
                5, (int) (data.getHeight() * Drawing.CHARACTER_WIDTH * 20 / graphics.stringExtent("m".repeat(20)).x)));
        graphics.dispose();
        return new Font(getDisplay(), data);
    }

    void show(Drawing next, boolean fresh) {
        drawing = next;
        marksPath = next.arrows().stream().anyMatch(Drawing.Arrow::onPath);
        if (fresh) {
            fit(SMALLEST_READABLE);
        }
        redraw();
    }

    /** Shows all of the drawing or, if that takes a smaller scale than given, its initial state. */
    void fit(double smallest) {
        double fitting = Math.min(
                1, Math.min(getClientArea().width / drawing.width(), getClientArea().height / drawing.height()));
        scale = Math.max(Math.max(fitting, smallest), 0.02);
        left = Math.max(0, (getClientArea().width - drawing.width() * scale) / 2);
        top = (getClientArea().height - drawing.height() * scale) / 2;
        if (drawing.height() * scale > getClientArea().height + 1) {
            top += getClientArea().height / 2.0 - placeOf(0).y;
        }
        redraw();
    }

    void centre(int state) {
        Point place = placeOf(state);
        left += getClientArea().width / 2.0 - place.x;
        top += getClientArea().height / 2.0 - place.y;
        redraw();
    }

    /** Where the middle of a state is on the canvas. */
    public Point placeOf(int state) {
        return drawing.boxes().stream()
                .filter(box -> box.node().state() == state)
                .findFirst()
                .map(box -> new Point((int) (left + scale * (box.corner().x() + box.width() / 2)), (int)
                        (top + scale * (box.corner().y() + box.height() / 2))))
                .orElse(new Point(0, 0));
    }

    void zoom(double factor) {
        zoom(factor, new Point(getClientArea().width / 2, getClientArea().height / 2));
    }

    private void zoom(double factor, Point fixed) {
        double next = Math.max(0.02, Math.min(5, scale * factor));
        left = fixed.x - (fixed.x - left) * next / scale;
        top = fixed.y - (fixed.y - top) * next / scale;
        scale = next;
        redraw();
    }

    private Optional<Drawing.Box> boxAt(Event event) {
        return drawing.boxes().stream()
                .filter(box -> box.contains(new Drawing.Spot((event.x - left) / scale, (event.y - top) / scale)))
                .findFirst();
    }

    private void moved(Event event) {
        if (dragged == null) {
            setToolTipText(boxAt(event).map(box -> box.node().term()).orElse(null));
        } else {
            left += event.x - dragged.x;
            top += event.y - dragged.y;
            dragged = new Point(event.x, event.y);
            redraw();
        }
    }

    private void paint(GC graphics) {
        Transform transform =
                new Transform(getDisplay(), (float) scale, 0, 0, (float) scale, (float) left, (float) top);
        graphics.setAntialias(SWT.ON);
        graphics.setTransform(transform);
        graphics.setFont(font);
        drawing.arrows().forEach(arrow -> paint(graphics, arrow));
        drawing.boxes().forEach(box -> paint(graphics, box));
        transform.dispose();
    }

    private void paint(GC graphics, Drawing.Arrow arrow) {
        Graph.Arc arc = arrow.arc();
        Color ink = Colouring.colourOf(roleOf(arrow));
        graphics.setForeground(ink);
        graphics.setBackground(ink);
        graphics.setLineWidth(arrow.onPath() ? 3 : 1);
        graphics.setLineStyle(arc.ticks() > 0 ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.drawPolyline(arrow.route().stream()
                .flatMapToInt(spot -> IntStream.of((int) spot.x(), (int) spot.y()))
                .toArray());
        Drawing.Spot tip = arrow.route().get(arrow.route().size() - 1);
        Drawing.Spot from = arrow.route().get(arrow.route().size() - 2);
        double angle = Math.atan2(from.y() - tip.y(), from.x() - tip.x());
        graphics.fillPolygon(Stream.of(0.0, -0.4, 0.4)
                .flatMapToInt(spread -> {
                    double length = spread == 0 ? 0 : arrow.onPath() ? 1.5 * HEAD_LENGTH : HEAD_LENGTH;
                    return IntStream.of((int) Math.round(tip.x() + length * Math.cos(angle + spread)), (int)
                            Math.round(tip.y() + length * Math.sin(angle + spread)));
                })
                .toArray());
        graphics.drawString(
                arc.label(),
                (int) arrow.labelCorner().x(),
                (int) arrow.labelCorner().y(),
                true);
    }

    /** Beside a marked path, the other steps are pale. */
    private Role roleOf(Drawing.Arrow arrow) {
        Graph.Arc arc = arrow.arc();
        if (marksPath) {
            return arrow.onPath() ? Role.INPUT : Role.COMMENT;
        }
        if (arc.ticks() > 0) {
            return Role.TIME;
        }
        return arc.label().equals("tau") ? Role.COMMENT : arc.label().startsWith("'") ? Role.OUTPUT : Role.INPUT;
    }

    private void paint(GC graphics, Drawing.Box box) {
        int x = (int) box.corner().x();
        int y = (int) box.corner().y();
        graphics.setBackground(Colouring.colourOf(Role.PROCESS));
        graphics.setAlpha(24);
        graphics.fillRoundRectangle(x, y, (int) box.width(), (int) box.height(), 12, 12);
        graphics.setAlpha(255);
        graphics.setForeground(Colouring.colourOf(Role.PROCESS));
        graphics.setLineWidth(box.node().state() == 0 ? 3 : 1);
        graphics.setLineStyle(box.node().open() ? SWT.LINE_DASH : SWT.LINE_SOLID);
        graphics.drawRoundRectangle(x, y, (int) box.width(), (int) box.height(), 12, 12);
        if (box.node().goal()) {
            graphics.setForeground(Colouring.colourOf(Role.INPUT));
            graphics.setLineWidth(2);
            graphics.setLineStyle(SWT.LINE_SOLID);
            graphics.drawRoundRectangle(x + 3, y + 3, (int) box.width() - 6, (int) box.height() - 6, 8, 8);
        }
        Point extent = graphics.stringExtent(box.caption());
        graphics.drawString(
                box.caption(), x + ((int) box.width() - extent.x) / 2, y + ((int) box.height() - extent.y) / 2, true);
    }
}
