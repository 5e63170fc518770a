package org.plumbline.model.review.internal;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** How a row of a file names its instrument: by any codes that it has, and by a name, which may be empty. */
public record Naming(List<String> identifiers, String name) {
    private static final Pattern LEGAL_FORM =
            Pattern.compile("\\b(plc|the|ltd|limited|inc|corp|ag|sa|nv|se)\\b|[^\\p{L}\\p{N}]");
    private static final Pattern ACCENT = Pattern.compile("[\\u0300-\\u036f]");

    /** A name without its case, accents, punctuation and legal form. */
    public static String plain(String name) {
        String bare =
                ACCENT.matcher(Normalizer.normalize(name, Normalizer.Form.NFKD)).replaceAll("");
        return LEGAL_FORM.matcher(bare.toLowerCase(Locale.ROOT)).replaceAll("");
    }

    public String written() {
        return identifiers.isEmpty() ? name : identifiers.get(0);
    }
}
