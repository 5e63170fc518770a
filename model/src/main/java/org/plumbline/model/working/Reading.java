package org.plumbline.model.working;

/**
 * A choice of ours where a guideline leaves something open. A working names those that a figure rests on.
 *
 * @deprecated For Plumbline's own use. See the supported API in the manual.
 */
@Deprecated
public enum Reading {
    UNROUNDED_CARRY(
            "The calculation goes on from the unrounded level; rounding is for publication", "key carry_rounded"),
    LAST_CLOSE(
            "With no close on the day, the latest earlier close is used, reduced to its ex-price if an event came between"),
    OWN_RATE(
            "Each component is funded at its own currency's three-month rate of the day before, plus its spread, even below zero"),
    PRINTED_COSTS(
            "Transaction costs are those printed in §2.1, including the ETF's 0.5%",
            "key components.ID.transaction_cost"),
    DEFAULT_WEIGHTS(
            "With no approved submission the default table applies, scaled over the components not removed; last month's weights do not"),
    RATE_CARRIED("A rate that has stopped stays at its last fixing, with a warning, until a successor is recorded"),
    BUSINESS_DAY("The guideline does not define Business Day; it is taken as a TARGET day", "key calendar.open"),
    ANNUALISATION("The factor 252 belongs under the square root, and no mean is subtracted from the returns"),
    BAND_WEIGHT("The band tests the effective weight fixed at the last rebalance, not the weight as it has drifted"),
    LAGGED_LEVEL(
            "Lags of the level and the waiting rule count calculation dates; before the start the level is the base level"),
    SPECIAL_ONLY("A price index makes up for special dividends and for no others", "key special_dividends"),
    NET_OF_TAX(
            "Dividends are reinvested after the withholding tax of the payer's country on the ex-date", "key return"),
    DIVIDEND_DISADVANTAGE(
            "A rights issue's dividend disadvantage is what the actions file says, and 0 if blank",
            "key dividend_disadvantage"),
    TRADING_DAY(
            "A Trading Day is a session that does not close early, in New York and, if the definition asks, at each component's exchange",
            "keys calendar.trading, calendar.full_sessions, calendar.components"),
    YIELD_TAX(
            "The dividend yield is what a US institution keeps, so US payers count in full",
            "key selection.untaxed_country"),
    NON_POSITIVE("A valuation ratio of zero or less is treated as missing", "key criteria.NAME.positive_only"),
    MOMENTUM("A low relative strength index ranks best, as the guideline prints it", "key criteria.momentum.best"),
    LAUNCH_DATE("Holidays count from the launch date of §1.8, 2018-02-27", "key calendar.from"),
    LEAVER_SPREAD(
            "A removed component leaves a basket at once, and its worth is spread over the others at no cost",
            "key removals"),
    FUND_EVENTS(
            "A fund's events other than dividends rescale its earlier NAVs and the shares held, and move neither level nor volatility"),
    LEGAL_RATE("Once the euro has replaced a currency, the legal rate is its fixing of every day");

    private final String choice;
    private final String keys;

    Reading(String choice) {
        this(choice, "");
    }

    /** Takes the choice without its full stop, and the keys of a definition that would choose otherwise. */
    Reading(String choice, String keys) {
        this.choice = choice;
        this.keys = keys;
    }

    /** What was chosen, in a sentence that names no key. */
    public String choice() {
        return choice + ".";
    }

    /** What was chosen, with any keys that would choose otherwise. */
    public String text() {
        return keys.isEmpty() ? choice() : choice + " (" + keys + ").";
    }
}
