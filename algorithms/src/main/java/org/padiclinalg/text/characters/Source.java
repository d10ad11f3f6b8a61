package org.padiclinalg.text.characters;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.padiclinalg.arithmetic.Arithmetic;

/** The characters of the input, with lookahead and their place. Every line ends in a line feed alone. */
public final class Source {
    public static final int END = -1;

    /** What {@link #peek} returns for each space that may also group the digits of a number. */
    public static final char HARD_SPACE = 0xA0;

    /** What the decoder makes of bytes that are not in the encoding. */
    public static final char BAD_BYTES = 0xFFFD;

    private static final int CHUNK = 1 << 14;
    private static final char ESCAPE = 0x1B;
    private static final char BYTE_ORDER_MARK = 0xFEFF;

    private @Nullable Reader reader;
    private char[] buffer;
    private int position;
    private int limit;
    private long discarded;
    private long line = 1;
    private long lineStart;
    private boolean afterReturn;

    /** How much of a colour code has been met: nothing, its escape, or also its bracket. */
    private int colourCode;

    public Source(Reader reader) {
        this.reader = reader;
        this.buffer = new char[CHUNK];
    }

    /** Takes a piece that was cut from the input at this place. */
    public Source(String piece, Place start) {
        buffer = piece.toCharArray();
        limit = buffer.length;
        line = start.line();
        lineStart = 1 - start.column();
    }

    public int peek() {
        return peek(0);
    }

    /** Returns a character ahead, with look-alikes folded to ASCII. The caller bounds the distance. */
    public int peek(int ahead) {
        int c = raw(ahead);
        return c < 0x80 ? c : fold(c);
    }

    public int raw(int ahead) {
        return position + ahead < limit || fill(ahead) ? buffer[position + ahead] : END;
    }

    public static boolean isBlank(int c) {
        return c == ' ' || c == '\n' || c == '\t' || c == HARD_SPACE;
    }

    public static int fold(int c) {
        if (c >= 0xFF01 && c <= 0xFF5E) {
            return c - 0xFF01 + '!';
        }
        return switch (c) {
            case 0x2010, 0x2011, 0x2012, 0x2013, 0x2212, 0xFE63 -> '-';
            case 0x201C, 0x201D -> '"';
            case 0x2018, 0x2019 -> '\'';
            case 0x2502 -> '|';
            // The pieces of tall brackets, and the rules of a subdivision.
            case 0x239B, 0x239C, 0x239D, 0x23A1, 0x23A2, 0x23A3 -> '[';
            case 0x239E, 0x239F, 0x23A0, 0x23A4, 0x23A5, 0x23A6 -> ']';
            case 0x2500 -> '-';
            case 0x253C -> '+';
            case 0x200B, 0x200E, 0x200F, 0x2060 -> HARD_SPACE;
            default -> c > ' ' && Character.getType(c) == Character.SPACE_SEPARATOR ? HARD_SPACE : c;
        };
    }

    /** Moves past the next character, and returns it unfolded. */
    public int take() {
        int c = raw(0);
        if (c != END) {
            position++;
            if (c == '\n') {
                line++;
                lineStart = offset();
            }
        }
        return c;
    }

    /** Moves past characters that were peeked at and hold no line end. */
    public void skip(int count) {
        position += count;
    }

    /** Moves up to {@code most} of the ASCII digits that are buffered ahead into an array, and returns how many. */
    public int takeDigits(char[] target, int offset, int most) {
        int stop = position + Math.min(most, limit - position);
        int end = position;
        while (end < stop && buffer[end] >= '0' && buffer[end] <= '9') {
            end++;
        }
        int count = end - position;
        System.arraycopy(buffer, position, target, offset, count);
        position = end;
        return count;
    }

    /** Moves to the end of the line. */
    public void skipLine() {
        while (raw(0) != END && raw(0) != '\n') {
            position++;
        }
    }

    public boolean startsWith(String text) {
        return startsWith(text, 0);
    }

    public boolean startsWith(String text, int ahead) {
        for (int k = 0; k < text.length(); k++) {
            if (peek(ahead + k) != text.charAt(k)) {
                return false;
            }
        }
        return true;
    }

    /** Returns all that is left without moving, unless it is longer than this. */
    public Optional<String> rest(int maxLength) {
        return raw(maxLength) == END ? Optional.of(new String(buffer, position, limit - position)) : Optional.empty();
    }

    /** Returns the line from this far ahead, cut to a length, without moving. */
    public String lineAhead(int ahead, int maxLength) {
        int length = 0;
        while (length < maxLength && raw(ahead + length) != END && raw(ahead + length) != '\n') {
            length++;
        }
        return length == 0 ? "" : new String(buffer, position + ahead, length);
    }

    public long offset() {
        return discarded + position;
    }

    public long line() {
        return line;
    }

    public long column() {
        return offset() - lineStart + 1;
    }

    public Place place() {
        return new Place(line, column());
    }

    private boolean fill(int ahead) {
        while (reader != null && position + ahead >= limit) {
            Arithmetic.stopIfInterrupted();
            if (limit == buffer.length) {
                makeRoom();
            }
            try {
                int count = reader.read(buffer, limit, buffer.length - limit);
                if (count < 0) {
                    reader = null;
                } else {
                    admit(count);
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return position + ahead < limit;
    }

    private void makeRoom() {
        int kept = limit - position;
        char[] target = 2 * kept > buffer.length ? new char[2 * buffer.length] : buffer;
        System.arraycopy(buffer, position, target, 0, kept);
        buffer = target;
        discarded += position;
        position = 0;
        limit = kept;
    }

    /** Drops a terminal's colour codes, and a byte-order mark anywhere, since joined files have one at each seam. */
    private void admit(int count) {
        int end = limit + count;
        int kept = limit;
        for (int k = limit; k < end; k++) {
            char c = buffer[k];
            if ((c == ESCAPE || colourCode > 0) && isColourCode(c)) {
                continue;
            }
            if (c != BYTE_ORDER_MARK && !(afterReturn && c == '\n')) {
                buffer[kept++] = c == '\r' ? '\n' : c;
            }
            afterReturn = c == '\r';
        }
        limit = kept;
    }

    private boolean isColourCode(char c) {
        if (c == ESCAPE || (colourCode == 1 && c == '[')) {
            colourCode = c == ESCAPE ? 1 : 2;
            return true;
        }
        boolean parameter = colourCode == 2 && (c == ';' || (c >= '0' && c <= '9'));
        boolean last = colourCode == 2 && (c == 'm' || c == 'K');
        colourCode = parameter ? 2 : 0;
        return parameter || last;
    }
}
