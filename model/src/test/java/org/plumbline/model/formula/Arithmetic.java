package org.plumbline.model.formula;

/** Works out the figures of a step as a reader with a calculator would: + − × /, brackets, bars, %, √, ln and min. */
final class Arithmetic {
    private final String text;
    private int at;

    private Arithmetic(String text) {
        this.text = text.replace(" ", "").replace('−', '-');
    }

    /** False for a step that has words in place of figures, or none. */
    static boolean isFigures(String text) {
        return !text.isEmpty() && text.replaceAll("ln|min", "").chars().noneMatch(Character::isLetter);
    }

    static double of(String figures) {
        Arithmetic reader = new Arithmetic(figures);
        double value = reader.sum();
        if (reader.at < reader.text.length()) throw new AssertionError("cannot read " + figures);
        return value;
    }

    private double sum() {
        double value = product();
        while (true) {
            if (skip("+")) value += product();
            else if (skip("-")) value -= product();
            else return value;
        }
    }

    private double product() {
        double value = factor();
        while (true) {
            if (skip("×")) value *= factor();
            else if (skip("/")) value /= factor();
            else return value;
        }
    }

    private double factor() {
        if (skip("-")) return -factor();
        if (skip("√")) return Math.sqrt(factor());
        if (skip("ln")) return Math.log(factor());
        if (skip("min(")) return Math.min(sumUpTo(","), sumUpTo(")"));
        if (skip("|")) return Math.abs(sumUpTo("|"));
        double value = skip("(") ? sumUpTo(")") : number();
        return skip("%") ? value / 100 : value;
    }

    private double sumUpTo(String end) {
        double value = sum();
        if (!skip(end)) throw new AssertionError("no " + end + " in " + text);
        return value;
    }

    private double number() {
        int from = at;
        while (at < text.length() && "0123456789.".indexOf(text.charAt(at)) >= 0) at++;
        return Double.parseDouble(text.substring(from, at));
    }

    private boolean skip(String symbol) {
        boolean found = text.startsWith(symbol, at);
        if (found) at += symbol.length();
        return found;
    }
}
