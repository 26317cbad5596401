<?xml version="1.0" encoding="UTF-8"?>
<testsuites name="Tempi" tests="5" failures="1" errors="1" skipped="1">
  <testsuite name="checks.tpi" tests="2" failures="1" errors="0" skipped="0">
    <testcase classname="checks.tpi" name="holds" line="4" time="0.426">
    </testcase>
    <testcase classname="checks.tpi" name="a.b ~ a.c" line="5" time="0.162">
      <failure type="fails" message="the two sides are not strongly bisimilar: after a, the left side can do b and the right side cannot; only the left satisfies &lt;a&gt;&lt;b&gt;tt">checks.tpi:5:3: fails: a.b ~ a.c: the two sides are not strongly bisimilar: after a, the left side can do b and the right side cannot&#xA;checks.tpi:5:3:   formula: &lt;a&gt;&lt;b&gt;tt&#xA;checks.tpi:5:3:   play: the left side does a, and the right side answers; now b  against  c&#xA;checks.tpi:5:3:   play: the left side can do b and the right side cannot</failure>
    </testcase>
  </testsuite>
  <testsuite name="tested.tpi" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="tested.tpi" name="tested" line="4" time="1.036">
      <system-out>tested: no proof was found, and no counterexample among 36 instances</system-out>
    </testcase>
  </testsuite>
  <testsuite name="count.tpi" tests="1" failures="0" errors="0" skipped="1">
    <testcase classname="count.tpi" name="Count(0) |= min X. &lt;&apos;done&gt;tt or &lt;up&gt;X" line="5" time="0.694">
      <skipped message="unknown: the limit of 2,000 states was reached; raise it with --max-states (in Eclipse: Preferences &gt; Tempi)"/>
    </testcase>
  </testsuite>
  <testsuite name="error.tpi" tests="1" failures="0" errors="1" skipped="0">
    <testcase classname="error.tpi" name="line 1: undefined-name" time="0">
      <error type="undefined-name" message="the process Undefined is not defined">error.tpi:1:5: error: the process Undefined is not defined [undefined-name]</error>
    </testcase>
  </testsuite>
</testsuites>
