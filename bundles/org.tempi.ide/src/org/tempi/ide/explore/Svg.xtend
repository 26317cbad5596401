package org.tempi.ide.explore

import java.util.Locale
import org.tempi.ide.explore.Drawing.Arrow
import org.tempi.ide.explore.Drawing.Box

import static extension org.tempi.lang.report.Xml.escape

/** A drawing as SVG. Ticks are dashed and red, the initial state has a thick border, and a state that is not opened a dashed one. */
class Svg {
    def static String of(Drawing it) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="«width.rounded»" height="«height.rounded»" viewBox="0 0 «width.rounded» «height.rounded»" font-family="DejaVu Sans Mono, Consolas, monospace" font-size="12">
          <defs>
            «FOR ticks : #[0, 1]»
                <marker id="head«ticks»" viewBox="0 0 8 6" refX="8" refY="3" markerWidth="8" markerHeight="6" orient="auto"><path d="M0 0L8 3L0 6z" fill="«ticks.ink»"/></marker>
            «ENDFOR»
          </defs>
          <rect width="100%" height="100%" fill="white"/>
          «FOR arrow : arrows»
              «arrow.draw»
          «ENDFOR»
          «FOR box : boxes»
              «box.draw»
          «ENDFOR»
        </svg>
    '''

    def private static rounded(double number) { String.format(Locale.ROOT, "%.1f", number) }

    def private static ink(int ticks) { if (ticks > 0) "#be1432" else "#303840" }

    def private static draw(Arrow it) '''
        <g class="«IF arc.ticks > 0»tick«ELSE»step«ENDIF»">
          <polyline points="«FOR spot : route SEPARATOR ' '»«spot.x.rounded»,«spot.y.rounded»«ENDFOR»" fill="none" stroke="«arc.ticks.ink»"«IF arc.ticks > 0» stroke-dasharray="4 3"«ENDIF» marker-end="url(#head«Math.min(1, arc.ticks)»)"/>
          <text x="«labelCorner.x.rounded»" y="«(labelCorner.y + 11).rounded»" fill="«arc.ticks.ink»">«arc.label.escape»</text>
        </g>
    '''

    def private static draw(Box it) '''
        <g class="state">
          <title>«node.term.escape»</title>
          <rect x="«corner.x.rounded»" y="«corner.y.rounded»" width="«width.rounded»" height="«height.rounded»" rx="6" fill="#eef3fb" stroke="#0040a0" stroke-width="«IF node.state == 0»2.5«ELSE»1«ENDIF»"«IF node.open» stroke-dasharray="4 3"«ENDIF»/>
          <text x="«(corner.x + width / 2).rounded»" y="«(corner.y + height / 2 + 4).rounded»" text-anchor="middle">«caption.escape»</text>
        </g>
    '''
}
