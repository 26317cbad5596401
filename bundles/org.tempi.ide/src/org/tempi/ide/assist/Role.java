package org.tempi.ide.assist;

/** What a token is, for colouring. */
public enum Role {
    KEYWORD,
    PROCESS,
    INPUT,
    OUTPUT,
    BOUND_NAME,
    SORT,
    CONSTRUCTOR,
    OPERATION,
    TIME,
    CONSTANT,
    NUMBER,
    STRING,
    COMMENT,
    PLAIN
}
