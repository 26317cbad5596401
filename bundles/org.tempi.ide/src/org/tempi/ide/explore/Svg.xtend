package org.tempi.ide.explore

import java.util.Locale
import org.tempi.ide.explore.Drawing.Arrow
import org.tempi.ide.explore.Drawing.Box

import static extension org.tempi.lang.report.Xml.escape

/**
 * A drawing as SVG. Ticks are dashed and red, the initial state has a thick border, and a state that is not opened a dashed one.
 * The path of a search is thick and green, and the states that it looks for have two borders.
 */
class Svg {
    static val FOUND = "#007346"

    def static String of(Drawing it) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <svg xmlns="http://www.w3.org/2000/svg" width="«width.rounded»" height="«height.rounded»" viewBox="0 0 «width.rounded» «height.rounded»" font-family="DejaVu Sans Mono, Consolas, monospace" font-size="12">
          <defs>
            «FOR ticks : #[0, 1]»
                <marker id="head«ticks»" viewBox="0 0 8 6" refX="8" refY="3" markerWidth="8" markerHeight="6" orient="auto"><path d="M0 0L8 3L0 6z" fill="«ticks.ink»"/></marker>
            «ENDFOR»
            «IF arrows.exists[onPath]»
                <marker id="headPath" viewBox="0 0 8 6" refX="8" refY="3" markerWidth="4.4" markerHeight="3.3" orient="auto"><path d="M0 0L8 3L0 6z" fill="«FOUND»"/></marker>
            «ENDIF»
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

    def private static colour(Arrow it) { if (onPath) FOUND else arc.ticks.ink }

    def private static draw(Arrow it) '''
        <g class="«IF arc.ticks > 0»tick«ELSE»step«ENDIF»«IF onPath» path«ENDIF»">
          <polyline points="«FOR spot : route SEPARATOR ' '»«spot.x.rounded»,«spot.y.rounded»«ENDFOR»" fill="none" stroke="«colour»"«IF onPath» stroke-width="2.5"«ENDIF»«IF arc.ticks > 0» stroke-dasharray="4 3"«ENDIF» marker-end="url(#head«IF onPath»Path«ELSE»«Math.min(1, arc.ticks)»«ENDIF»)"/>
          <text x="«labelCorner.x.rounded»" y="«(labelCorner.y + 11).rounded»" fill="«colour»">«arc.label.escape»</text>
        </g>
    '''

    def private static draw(Box it) '''
        <g class="state«IF node.goal» goal«ENDIF»">
          <title>«node.term.escape»</title>
          <rect x="«corner.x.rounded»" y="«corner.y.rounded»" width="«width.rounded»" height="«height.rounded»" rx="6" fill="#eef3fb" stroke="#0040a0" stroke-width="«IF node.state == 0»2.5«ELSE»1«ENDIF»"«IF node.open» stroke-dasharray="4 3"«ENDIF»/>
          «IF node.goal»
              <rect x="«(corner.x + 3).rounded»" y="«(corner.y + 3).rounded»" width="«(width - 6).rounded»" height="«(height - 6).rounded»" rx="4" fill="#e2f4ea" stroke="«FOUND»" stroke-width="1.5"/>
          «ENDIF»
          <text x="«(corner.x + width / 2).rounded»" y="«(corner.y + height / 2 + 4).rounded»" text-anchor="middle">«caption.escape»</text>
        </g>
    '''
}
