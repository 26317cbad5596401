package org.tempi.lang.report;

import com.google.common.xml.XmlEscapers;

/** Keeps text text in XML. */
public final class Xml {
    private Xml() {}

    /** Safe both in an attribute and between tags. Characters that XML cannot hold are replaced. */
    public static String escape(String text) {
        return XmlEscapers.xmlAttributeEscaper().escape(text);
    }
}
