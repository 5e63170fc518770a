package org.plumbline.model.review;

import java.util.stream.Collectors;

/**
 * International securities identification numbers.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public final class Isin {
    private Isin() {}

    public static boolean hasShape(String text) {
        return text.matches("(?i)[A-Z]{2}[A-Z0-9]{9}\\d");
    }

    /** The Luhn check over its letters as numbers from 10 to 35. */
    public static boolean isValid(String text) {
        if (!hasShape(text)) return false;
        String digits = text.chars()
                .mapToObj(c -> String.valueOf(Character.digit(c, 36)))
                .collect(Collectors.joining());
        int sum = 0;
        for (int at = 0; at < digits.length(); at++) {
            int digit = (digits.charAt(digits.length() - 1 - at) - '0') * (at % 2 + 1);
            sum += digit / 10 + digit % 10;
        }
        return sum % 10 == 0;
    }
}
