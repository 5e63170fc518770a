package org.plumbline.model.calendar;

import static java.time.DayOfWeek.MONDAY;
import static java.time.DayOfWeek.THURSDAY;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;

/** The recurring holidays of each market. Days that no rule gives are in {@link OneOffDays}. */
final class HolidayRules {
    private static final int GOOD_FRIDAY = -2;
    private static final int EASTER_MONDAY = 1;
    private static final int ASCENSION = 39;
    private static final int WHIT_MONDAY = 50;

    private HolidayRules() {}

    static void newYork(HolidayYear y) {
        // A Saturday New Year's Day is not made up: the Friday ends an accounting year.
        y.closeOrAfterSunday(y.on(1, 1));
        y.close(y.nth(3, MONDAY, 1), y.nth(3, MONDAY, 2), y.easter(GOOD_FRIDAY), y.nth(-1, MONDAY, 5));
        y.close(nearestWeekday(y.on(7, 4)), y.nth(1, MONDAY, 9), y.nth(4, THURSDAY, 11), nearestWeekday(y.on(12, 25)));
        if (y.year >= 2022) y.close(nearestWeekday(y.on(6, 19)));
        y.closeEarly(y.on(7, 3), y.nth(4, THURSDAY, 11).plusDays(1), y.on(12, 24));
    }

    static void london(HolidayYear y) {
        y.closeOrNextWeekday(y.on(1, 1), y.on(12, 25), y.on(12, 26));
        y.close(y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY));
        y.close(y.nth(1, MONDAY, 5), y.nth(-1, MONDAY, 5), y.nth(-1, MONDAY, 8));
        y.closeEarlyBeforeChristmasAndNewYear();
    }

    static void target(HolidayYear y) {
        y.close(y.on(1, 1), y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY), y.on(5, 1), y.on(12, 25), y.on(12, 26));
    }

    static void eurex(HolidayYear y) {
        target(y);
        y.close(y.on(12, 24), y.on(12, 31));
    }

    static void xetra(HolidayYear y) {
        eurex(y);
        if (y.year == 2007 || (y.year >= 2015 && y.year <= 2021)) y.close(y.easter(WHIT_MONDAY));
        if (y.year >= 2014 && y.year <= 2021) y.close(y.on(10, 3));
        if (y.year >= 2010) y.closeEarlyBeforeNewYear();
    }

    static void zurich(HolidayYear y) {
        eurex(y);
        y.close(y.on(1, 2), y.easter(ASCENSION), y.easter(WHIT_MONDAY), y.on(8, 1));
    }

    static void milan(HolidayYear y) {
        eurex(y);
        y.close(y.on(8, 15));
    }

    /** Paris, Amsterdam and Brussels. */
    static void euronext(HolidayYear y) {
        target(y);
        y.closeEarly(y.on(12, 24), y.on(12, 31));
    }

    static void madrid(HolidayYear y) {
        target(y);
        if (y.year <= 2006) y.close(y.on(1, 6));
        if (y.year <= 2010 || y.year == 2021) y.close(y.on(12, 24), y.on(12, 31));
        y.closeEarly(y.on(12, 24), y.on(12, 31));
    }

    static void stockholm(HolidayYear y) {
        eurex(y);
        y.close(
                y.on(1, 6),
                y.easter(ASCENSION),
                y.on(6, 6),
                y.on(6, 19).with(TemporalAdjusters.nextOrSame(DayOfWeek.FRIDAY)));
        y.closeEarly(
                y.on(1, 5),
                y.easter(GOOD_FRIDAY - 1),
                y.on(4, 30),
                y.easter(ASCENSION - 1),
                y.on(10, 30).with(TemporalAdjusters.nextOrSame(DayOfWeek.FRIDAY)));
    }

    static void toronto(HolidayYear y) {
        y.closeOrNextWeekday(y.on(1, 1), y.on(7, 1), y.on(12, 25), y.on(12, 26));
        y.close(
                y.easter(GOOD_FRIDAY),
                y.on(5, 25).with(TemporalAdjusters.previous(MONDAY)),
                y.nth(1, MONDAY, 8),
                y.nth(1, MONDAY, 9),
                y.nth(2, MONDAY, 10));
        if (y.year >= 2008) y.close(y.nth(3, MONDAY, 2));
        if (y.year >= 2010) y.closeEarly(y.on(12, 24));
    }

    static void luxembourgBanks(HolidayYear y) {
        target(y);
        y.close(y.easter(ASCENSION), y.easter(WHIT_MONDAY), y.on(6, 23), y.on(8, 15), y.on(11, 1));
        if (y.year >= 2019) y.close(y.on(5, 9));
    }

    static void dublin(HolidayYear y) {
        y.closeOrNextWeekday(y.on(1, 1), y.on(12, 25), y.on(12, 26));
        y.close(y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY));
        if (y.year == 2008 || y.year == 2009 || y.year >= 2019) y.close(y.on(5, 1));
        if (y.year < 2019 || y.year >= 2021) y.close(y.nth(1, MONDAY, 5));
        if (y.year < 2019) y.close(y.nth(1, MONDAY, 6));
        if (y.year >= 2010) y.closeEarlyBeforeChristmasAndNewYear();
    }

    static void sydney(HolidayYear y) {
        y.closeOrNextWeekday(y.on(1, 1), y.on(1, 26), y.on(12, 25), y.on(12, 26));
        y.close(y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY), y.on(4, 25), y.nth(2, MONDAY, 6));
        if (y.year >= 2010) y.closeEarlyBeforeChristmasAndNewYear();
    }

    static void hongKong(HolidayYear y) {
        LunarYear lunar = new LunarYear(y.year);
        y.close(y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY));
        y.closeOrAfterSunday(y.on(1, 1), y.on(5, 1), y.on(7, 1), y.on(10, 1), y.on(12, 25), y.on(12, 26));
        y.closeOrAfterSunday(lunar.chingMing(), lunar.on(4, 8), lunar.on(5, 5), lunar.on(9, 9));
        for (LocalDate feast : List.of(lunar.on(1, 1), lunar.on(1, 2), lunar.on(1, 3), lunar.on(8, 16))) {
            // Until 2011 these were made up on the Saturday before, which is no session anyway.
            if (y.year < 2012) y.close(feast);
            else y.closeOrAfterSunday(feast);
        }
        if (y.year >= 2007) y.closeEarly(lunar.on(1, 1).minusDays(1), y.on(12, 24), y.on(12, 31));
    }

    static void tokyo(HolidayYear y) {
        List<LocalDate> national = new ArrayList<>(List.of(
                y.on(1, 1),
                y.nth(2, MONDAY, 1),
                y.on(2, 11),
                Sky.dayOfSun(y.on(3, 20), 0, 9),
                y.on(4, 29),
                y.on(5, 3),
                y.on(5, 4),
                y.on(5, 5),
                y.nth(3, MONDAY, 9),
                Sky.dayOfSun(y.on(9, 23), 180, 9),
                y.on(11, 3),
                y.on(11, 23)));
        if (y.year <= 2018) national.add(y.on(12, 23));
        if (y.year >= 2020) national.add(y.on(2, 23));
        // The Olympic Games moved these three in 2020 and 2021.
        if (y.year != 2020 && y.year != 2021) {
            national.addAll(List.of(y.nth(3, MONDAY, 7), y.nth(2, MONDAY, 10)));
            if (y.year >= 2016) national.add(y.on(8, 11));
        }
        national.forEach(y::close);
        for (LocalDate day : national) {
            if (day.getDayOfWeek() == DayOfWeek.SUNDAY) y.closeOrAfterSunday(day);
            if (national.contains(day.plusDays(2))) y.close(day.plusDays(1));
        }
        y.close(y.on(1, 2), y.on(1, 3), y.on(12, 31));
    }

    /** The Muslim and Hindu feasts are proclaimed year by year, and the moon gives them to within a day. */
    static void singapore(HolidayYear y) {
        LunarYear lunar = new LunarYear(y.year);
        List<LocalDate> holidays = new ArrayList<>(List.of(
                y.on(1, 1),
                lunar.on(1, 1),
                lunar.on(1, 2),
                y.easter(GOOD_FRIDAY),
                y.on(5, 1),
                MoonFeasts.vesak(y.year),
                y.on(8, 9),
                MoonFeasts.deepavali(y.year),
                y.on(12, 25)));
        holidays.addAll(MoonFeasts.hariRaya(y.year));
        holidays.stream().sorted().forEach(y::closeOrAfterSunday);
        y.closeEarly(lunar.on(1, 1).minusDays(1), y.on(12, 24), y.on(12, 31));
    }

    static void mexico(HolidayYear y) {
        y.close(
                y.on(1, 1),
                y.easter(GOOD_FRIDAY - 1),
                y.easter(GOOD_FRIDAY),
                y.on(5, 1),
                y.on(9, 16),
                y.on(12, 12),
                y.on(12, 25));
        // The civic holidays have been on Mondays since November 2006.
        y.close(
                y.year >= 2007 ? y.nth(1, MONDAY, 2) : y.on(2, 5),
                y.year >= 2007 ? y.nth(3, MONDAY, 3) : y.on(3, 21),
                y.year >= 2006 ? y.nth(3, MONDAY, 11) : y.on(11, 20));
        if (y.year >= 2006) y.close(y.on(11, 2));
        // A president takes office every sixth year.
        if (y.year >= 2024 && y.year % 6 == 2024 % 6) y.close(y.on(10, 1));
    }

    static void johannesburg(HolidayYear y) {
        y.close(y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY));
        for (LocalDate day : List.of(
                y.on(1, 1),
                y.on(3, 21),
                y.on(4, 27),
                y.on(5, 1),
                y.on(6, 16),
                y.on(8, 9),
                y.on(9, 24),
                y.on(12, 16),
                y.on(12, 25),
                y.on(12, 26))) y.close(day.getDayOfWeek() == DayOfWeek.SUNDAY ? day.plusDays(1) : day);
        y.closeEarlyBeforeChristmasAndNewYear();
    }

    static void wellington(HolidayYear y) {
        y.closeOrNextWeekday(y.on(1, 1), y.on(1, 2), y.on(12, 25), y.on(12, 26));
        y.close(y.easter(GOOD_FRIDAY), y.easter(EASTER_MONDAY), y.nth(1, MONDAY, 6), y.nth(4, MONDAY, 10));
        // Waitangi Day and Anzac Day have been made up after a weekend since 2014.
        for (LocalDate day : List.of(y.on(2, 6), y.on(4, 25)))
            y.close(
                    y.year >= 2014 && day.getDayOfWeek().compareTo(DayOfWeek.FRIDAY) > 0
                            ? day.with(TemporalAdjusters.next(MONDAY))
                            : day);
        if (y.year >= MoonFeasts.FIRST_MATARIKI) y.close(MoonFeasts.matariki(y.year));
        y.closeEarlyBeforeChristmasAndNewYear();
    }

    private static LocalDate nearestWeekday(LocalDate date) {
        return switch (date.getDayOfWeek()) {
            case SATURDAY -> date.minusDays(1);
            case SUNDAY -> date.plusDays(1);
            default -> date;
        };
    }
}
