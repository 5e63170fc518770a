package org.plumbline.data.facts.internal;

import java.util.Currency;
import java.util.Set;
import java.util.stream.Collectors;

/** The ISO codes of currencies, past and present, that Java knows. */
public final class CurrencyCodes {
    private static final Set<String> ALL = Currency.getAvailableCurrencies().stream()
            .map(Currency::getCurrencyCode)
            .collect(Collectors.toSet());

    private CurrencyCodes() {}

    /** Only in capitals. */
    public static boolean has(String text) {
        return ALL.contains(text);
    }
}
