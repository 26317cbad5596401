package org.tempi.ui.views;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.SelectionListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.tempi.ide.assist.Highlight;
import org.tempi.ui.editor.Colouring;

/** The controls that the views have in common. */
final class Widgets {
    private Widgets() {}

    /** A table that fills its place, with its last column the widest. */
    static Table table(Composite parent, IntConsumer onChoose, String... columns) {
        Composite holder = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 60).applyTo(holder);
        TableColumnLayout layout = new TableColumnLayout();
        holder.setLayout(layout);
        Table table = new Table(holder, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setHeaderVisible(true);
        for (int i = 0; i < columns.length; i++) {
            TableColumn column = new TableColumn(table, SWT.LEFT);
            column.setText(columns[i]);
            layout.setColumnData(column, new ColumnWeightData(i == columns.length - 1 ? 3 : 1, 50));
        }
        table.addSelectionListener(SelectionListener.widgetDefaultSelectedAdapter(event -> {
            if (table.getSelectionIndex() >= 0) {
                onChoose.accept(table.getSelectionIndex());
            }
        }));
        return table;
    }

    static void fill(Table table, List<List<String>> rows) {
        table.removeAll();
        rows.forEach(row -> new TableItem(table, SWT.NONE).setText(row.toArray(String[]::new)));
    }

    /** A read-only box for a term. */
    static StyledText termBox(Composite parent) {
        StyledText box = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL | SWT.BORDER);
        box.setFont(JFaceResources.getTextFont());
        box.setAlwaysShowScrollBars(false);
        box.setMargins(4, 3, 4, 3);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(100, 2 * box.getLineHeight() + 6)
                .applyTo(box);
        return box;
    }

    static void showTerm(StyledText box, String term) {
        // Coloured as the body of a definition would be.
        String head = "P = ";
        box.setText(term);
        Colouring.styles(head + term, -head.length()).stream()
                .filter(style -> style.start >= 0)
                .forEach(box::setStyleRange);
    }

    static void showTerm(StyledText box, String term, List<Highlight> highlights) {
        box.setText(term);
        Colouring.styles(highlights, 0).forEach(box::setStyleRange);
    }

    /** Two equal columns. */
    static Composite columns(Composite parent, boolean grows) {
        Composite columns = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .equalWidth(true)
                .spacing(8, 2)
                .applyTo(columns);
        GridDataFactory.fillDefaults().grab(true, grows).applyTo(columns);
        return columns;
    }

    static Label caption(Composite parent) {
        Label label = new Label(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }
}
