package org.tempi.process.check;

import org.tempi.core.result.Verdict;

/** An answer that has been found. Putting it into words is left until then, as that gets a budget of its own. */
interface Finding {
    Verdict verdict();
}
