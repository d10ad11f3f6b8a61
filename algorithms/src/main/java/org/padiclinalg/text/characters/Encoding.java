package org.padiclinalg.text.characters;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells the encoding of a stream from its first four bytes. */
public final class Encoding {
    private static final int PROBE = 4;

    private Encoding() {}

    /** Returns the characters of a stream, with the byte-order mark left in. Bad bytes become U+FFFD. */
    public static Reader decode(InputStream stream) throws IOException {
        PushbackInputStream bytes = new PushbackInputStream(stream, PROBE);
        byte[] head = bytes.readNBytes(PROBE);
        bytes.unread(head);
        String start = new String(head, StandardCharsets.ISO_8859_1);
        if (start.startsWith("PK\3\4") || start.startsWith("\37\213") || start.startsWith("\320\317\21\340")) {
            throw Place.NOWHERE.error("the input is a workbook or a compressed file; unpack it, or save it as CSV");
        }
        return new InputStreamReader(bytes, charset(start));
    }

    /** Without a mark, the zero bytes of the first character, which is ASCII in every format, give the width away. */
    private static Charset charset(String start) {
        if (start.startsWith("\0\0")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.startsWith("\0\0", 2)) {
            return Charset.forName("UTF-32LE");
        }
        if (start.startsWith("\376\377") || start.startsWith("\0")) {
            return StandardCharsets.UTF_16BE;
        }
        if (start.startsWith("\377\376") || start.startsWith("\0", 1)) {
            return StandardCharsets.UTF_16LE;
        }
        return StandardCharsets.UTF_8;
    }
}
