package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.selection.internal.ComponentSessions;

/** The keys that say which days have a level. */
public final class CalendarKeys {
    static final Section SECTION = new Section("Calendar", Feature.LEVEL);

    public static final Declared<List<String>> OPEN = SECTION.texts("calendar.open")
            .label("Open calendars")
            .hint("Such as XNYS, XLON. All must be open on a calculation day; every weekday if blank.")
            .means("Calendars that must all be open on a calculation day; every weekday if absent.");

    public static final Declared<List<String>> TRADING = SECTION.texts("calendar.trading")
            .label("Trading calendars")
            .onlyFor(Feature.COMPONENTS)
            .means("Calendars that must also be open on an adjustment day.");

    public static final Declared<Boolean> COMPONENTS = SECTION.flag("calendar.components")
            .label("Components' exchanges too")
            .onlyFor(Feature.COMPONENTS)
            .byDefault("false")
            .passedAs(ComponentSessions.KEY)
            .means(
                    "Whether each day of an adjustment also needs a session at the exchange of every member and of everything selected.");

    public static final Declared<Boolean> FULL_SESSIONS = SECTION.flag("calendar.full_sessions")
            .label("Full sessions only")
            .onlyFor(Feature.COMPONENTS)
            .byDefault("false")
            .when(form -> form.isSet(TRADING) || form.isSet(COMPONENTS))
            .means(
                    "Whether an early close of a trading calendar or a component's exchange postpones an adjustment too.");

    public static final Declared<LocalDate> FROM = SECTION.date("calendar.from")
            .label("Holidays count from")
            .when(form -> form.isSet(OPEN) || form.isSet(TRADING) || form.isSet(COMPONENTS))
            .means("Before this date, holidays are ignored.");

    public static final Declared<LocalDate> LAUNCH = SECTION.date("launch")
            .label("Launch")
            .hint("Earlier levels are marked as back-tested.")
            .means("Earlier levels are back-tested, and marked so. Yours does not inherit a built-in index's.");

    public static final Declared<LocalDate> END =
            SECTION.date("end").label("End").endsTheIndex().means("The last day with a level.");

    private CalendarKeys() {}
}
