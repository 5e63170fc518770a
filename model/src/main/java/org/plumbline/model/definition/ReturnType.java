package org.plumbline.model.definition;

/**
 * How much of a dividend an index reinvests.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public enum ReturnType {
    PRICE("PR"),
    NET("NTR"),
    GROSS("GTR");

    private final String abbreviation;

    ReturnType(String abbreviation) {
        this.abbreviation = abbreviation;
    }

    public String abbreviation() {
        return abbreviation;
    }
}
