package org.tempi.builder;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescription;
import org.eclipse.core.runtime.content.ITextContentDescriber;
import org.tempi.lang.text.DecodedText;
import org.tempi.lang.text.Sources;

/** Makes the editor decode a file as the checker does, so that markers fit and saving keeps every comment. */
public final class EncodingDescriber implements ITextContentDescriber {
    private static final List<byte[]> MARKS =
            List.of(IContentDescription.BOM_UTF_8, IContentDescription.BOM_UTF_16LE, IContentDescription.BOM_UTF_16BE);

    @Override
    public int describe(InputStream contents, IContentDescription description) throws IOException {
        if (description != null) {
            byte[] bytes = contents.readNBytes(Sources.LARGEST_FILE);
            Optional<byte[]> mark = MARKS.stream()
                    .filter(bom ->
                            bytes.length >= bom.length && Arrays.equals(bytes, 0, bom.length, bom, 0, bom.length))
                    .findFirst();
            if (mark.isPresent()) {
                description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark.get());
            } else {
                description.setProperty(
                        IContentDescription.CHARSET,
                        DecodedText.decode(bytes).charset().name());
            }
        }
        return VALID;
    }

    @Override
    public int describe(Reader contents, IContentDescription description) {
        return VALID;
    }

    @Override
    public QualifiedName[] getSupportedOptions() {
        return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
    }
}
