package org.tempi.lts.aut;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Text eight bytes at a time, with the first byte lowest. Converting digits one by one takes most of the time otherwise. */
final class Words {
    /** The least number whose digits do not fit into a word. */
    static final int NINE_DIGITS = 100_000_000;

    private static final VarHandle VIEW = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long ZEROS = 0x3030303030303030L;

    private Words() {}

    static long get(byte[] text, int index) {
        return (long) VIEW.get(text, index);
    }

    static void set(byte[] text, int index, long word) {
        VIEW.set(text, index, word);
    }

    /** How many digits a word starts with. */
    static int digits(long word) {
        long values = word ^ ZEROS;
        return Long.numberOfTrailingZeros((values + 0x7676767676767676L | values) & 0x8080808080808080L) / Byte.SIZE;
    }

    /** The number that a word starts with. Neighbours are joined into pairs, then fours, then all eight. */
    static int value(long word, int digits) {
        long singles = (word ^ ZEROS) << Long.SIZE - Byte.SIZE * digits;
        long pairs = singles * 10 + (singles >>> 8) & 0x00FF00FF00FF00FFL;
        long fours = pairs * 100 + (pairs >>> 16) & 0x0000FFFF0000FFFFL;
        return (int) (fours * 10_000 + (fours >>> 32));
    }

    /** The reverse of {@link #value}, with leading zeros. Multiplying and shifting divides all parts at once. */
    static long spell(int value) {
        long fours = value / 10_000 | (long) (value % 10_000) << 32;
        long hundreds = fours * 10_486 >>> 20 & 0x0000007F0000007FL;
        long pairs = hundreds | fours - 100 * hundreds << 16;
        long tens = pairs * 103 >>> 10 & 0x000F000F000F000FL;
        return tens | pairs - 10 * tens << 8 | ZEROS;
    }

    /** The length of a spelled number without its leading zeros. */
    static int significant(long spelled) {
        return Long.BYTES - Long.numberOfTrailingZeros(spelled ^ ZEROS | 1L << 56) / Byte.SIZE;
    }
}
