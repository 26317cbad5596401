package org.tempi.lang.result;

/** Something wrong with, or worth noting in, the text of a file. */
public record Problem(Location location, Code code, String message) {
    public boolean isError() {
        return code.severity() == Code.Severity.ERROR;
    }
}
