package org.plumbline.model.control.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.Decimals;
import org.plumbline.model.Words;

/**
 * A close or an FX rate as the second source has it, ready to be entered as a correction.
 *
 * @param id an instrument, or a pair written as EUR/USD
 * @param value a close is in the listing unit
 * @param source the file and row, or those of each leg of a cross
 */
public record TheirValue(String id, boolean isFx, LocalDate date, double value, String source) {
    /** For the record of the correction that takes these. */
    public static String reason(List<TheirValue> taken) {
        return "Taken from the second source: "
                + Words.some(taken.stream().map(TheirValue::source).distinct().toList(), 3);
    }

    /** The command that enters it. */
    String command() {
        String row = isFx
                ? "fx date=" + date + " base=" + id.replace("/", " quote=") + " rate="
                : "prices date=" + date + " " + quoted("id=" + id) + " close=";
        return "correct " + row + Decimals.plain(value) + " --reason " + quoted(reason(List.of(this)));
    }

    /** Shells differ in how they escape, so what any of them would act on inside quotes is replaced. */
    private static String quoted(String argument) {
        return argument.matches("[\\w=.:/-]+") ? argument : '"' + argument.replaceAll("[\"$`\\\\!%]", "_") + '"';
    }
}
