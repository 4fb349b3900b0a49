package org.hydroeta.server.table;

/** A cell's text without the space around it, in a buffer that is used again for each row. */
public final class Cell implements CharSequence {

    private char[] chars = new char[64];
    private int length;

    void set(char[] source, int offset, int count) {
        int start = offset;
        int end = offset + count;
        while (start < end && isSpace(source[start])) {
            start++;
        }
        while (end > start && isSpace(source[end - 1])) {
            end--;
        }
        length = end - start;
        if (length > chars.length) {
            chars = new char[length];
        }
        System.arraycopy(source, start, chars, 0, length);
    }

    void set(Cell other) {
        set(other.chars, 0, other.length);
    }

    public static Cell of(String text) {
        var cell = new Cell();
        cell.set(text.toCharArray(), 0, text.length());
        return cell;
    }

    private static boolean isSpace(char c) {
        return c <= ' ' || (c >= 0xA0 && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
    }

    @Override
    public int length() {
        return length;
    }

    @Override
    public char charAt(int index) {
        return chars[index];
    }

    @Override
    public CharSequence subSequence(int start, int end) {
        return new String(chars, start, end - start);
    }

    @Override
    public String toString() {
        return new String(chars, 0, length);
    }
}
