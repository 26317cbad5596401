package org.tempi.lang.report

import java.math.BigDecimal
import java.nio.file.Path
import org.tempi.core.result.Status
import org.tempi.lang.result.CheckResult
import org.tempi.lang.result.FileResult
import org.tempi.lang.result.Problem
import org.tempi.lang.result.Report

import static extension org.tempi.lang.report.Xml.escape

/** Results as JUnit XML: a suite for each file, and a test for each check and each error. Unknown counts as skipped. */
class JUnitReport {
    val PortableNames names

    private new(PortableNames names) {
        this.names = names
    }

    /** @param base the folder that the names of suites and classes start at */
    def static String of(Report report, Path base) {
        new JUnitReport(new PortableNames(report, base)).suites(report).toString
    }

    def private suites(Report report) '''
        <?xml version="1.0" encoding="UTF-8"?>
        <testsuites name="Tempi" «report.counts»>
          «FOR file : report.filesWithoutRepeats»
              «file.suite»
          «ENDFOR»
        </testsuites>
    '''

    def private static counts(Report it) '''tests="«checks.size + errors»" failures="«count(Status.FAILS)»" errors="«errors»" skipped="«count(Status.UNKNOWN)»" time="«checks.fold(0L)[sum, check | sum + check.time.toMillis].seconds»"'''

    def private static seconds(long milliseconds) { BigDecimal.valueOf(milliseconds, 3) }

    def private suite(FileResult it) '''
        <testsuite name="«names.of(file).escape»" «new Report(#[it]).counts»>
          «FOR problem : problems.filter[error]»
              «problem.test»
          «ENDFOR»
          «FOR check : checks»
              «check.test»
          «ENDFOR»
        </testsuite>
    '''

    def private test(Problem it) '''
        <testcase classname="«names.of(location.file).escape»" name="line «location.line»: «code»" time="0">
          <error type="«code»" message="«message.escape»">«TextReport.line(it).escape»</error>
        </testcase>
    '''

    def private test(CheckResult it) '''
        <testcase classname="«names.of(location.file).escape»" name="«title.escape»" line="«location.line»" time="«time.toMillis.seconds»">
          «IF status == Status.FAILS»
              <failure type="fails" message="«summary.escape»">«TextReport.lines(it, true).join("\n").escape»</failure>
          «ELSEIF status == Status.UNKNOWN»
              <skipped message="unknown: «summary.escape»"/>
          «ELSEIF status == Status.TESTED»
              <system-out>tested: «summary.escape»</system-out>
          «ENDIF»
        </testcase>
    '''
}
