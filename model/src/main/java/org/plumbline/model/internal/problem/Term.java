package org.plumbline.model.internal.problem;

/**
 * A figure that the command line and the window call by different names.
 *
 * @param value what a flag is given, or a code's heading; else empty
 */
public record Term(Type type, String name, String value) {
    /** What the name is the name of. */
    public enum Type {
        /** A key of a definition, such as weights.cap. */
        KEY,
        /** A figure that a selection looks at, such as adv_3m_usd. */
        FIGURE,
        /** A flag of a command, without its hyphens. The window has a control for it. */
        FLAG,
        /** An instrument's id. */
        INSTRUMENT,
        /** A code that the commands print, such as price_move. The value is its heading in the window. */
        CODE
    }

    public static Term key(String name) {
        return new Term(Type.KEY, name, "");
    }

    public static Term figure(String name) {
        return new Term(Type.FIGURE, name, "");
    }

    public static Term flag(String name) {
        return flag(name, "");
    }

    public static Term flag(String name, String value) {
        return new Term(Type.FLAG, name, value);
    }

    public static Term instrument(String id) {
        return new Term(Type.INSTRUMENT, id, "");
    }

    public static Term code(String code, String heading) {
        return new Term(Type.CODE, code, heading);
    }

    @Override
    public String toString() {
        return Voice.COMMAND_LINE.term(this);
    }
}
