package org.tempi.ide.explore

import java.io.PrintWriter
import org.tempi.process.explore.Graph

/** A graph in the language of Graphviz, written a state at a time since it can be large. */
class Dot {
    def static void write(Graph graph, int states, PrintWriter out) {
        val marks = Marks.of(graph)
        out.print('''
            digraph states {
              rankdir=LR;
              node [shape=box, style=rounded];
        ''')
        for (state : 0 ..< states) {
            out.print('''
                «"  "»«state» [label=«graph.describe(state).quoted»«IF state == 0», penwidth=2.5«ENDIF»«IF marks.isGoal(state)», peripheries=2, color="#007346"«ENDIF»];
                «FOR arc : graph.arcs(state)»
                    «"  "»«state» -> «arc.target» [label=«arc.label.quoted»«IF arc.ticks > 0», style=dashed, color="#be1432"«ENDIF»«IF marks.isOnPath(state, arc)», penwidth=2.5, color="#007346"«ENDIF»];
                «ENDFOR»
            ''')
        }
        out.println("}")
    }

    def private static quoted(String text) { '"' + text.replace("\\", "\\\\").replace('"', '\\"').replace("&", "&amp;") + '"' }
}
