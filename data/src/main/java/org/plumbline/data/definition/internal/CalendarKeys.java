package org.plumbline.data.definition.internal;

import java.time.LocalDate;
import java.util.List;
import org.plumbline.model.selection.internal.ComponentSessions;

/** The keys that say which days have a level. */
public final class CalendarKeys {
    static final Section SECTION = new Section("Calendar", Feature.LEVEL);

    public static final Declared<List<String>> OPEN = SECTION.texts("calendar.open")
            .label("Open calendars")
            .hint(
                    "A day has a level if all of these, such as XNYS, XLON, are open. If this is blank, every weekday has one.")
            .means(
                    "The calendars that must all be open for a day to have a level. Without any, every weekday has a level.");

    public static final Declared<List<String>> TRADING = SECTION.texts("calendar.trading")
            .label("Trading calendars")
            .onlyFor(Feature.COMPONENTS)
            .means(
                    "Further calendars that must be open on an adjustment day. If one is closed, the adjustment is postponed.");

    public static final Declared<Boolean> COMPONENTS = SECTION.flag("calendar.components")
            .label("Components' exchanges too")
            .onlyFor(Feature.COMPONENTS)
            .byDefault("false")
            .passedAs(ComponentSessions.KEY)
            .means(
                    "Whether each day of an adjustment also needs a session at the exchange of every member and of every selected instrument.");

    public static final Declared<Boolean> FULL_SESSIONS = SECTION.flag("calendar.full_sessions")
            .label("Full sessions only")
            .onlyFor(Feature.COMPONENTS)
            .byDefault("false")
            .when(form -> form.isSet(TRADING) || form.isSet(COMPONENTS))
            .means(
                    "Whether an adjustment is also postponed when a trading calendar or a component's exchange closes early.");

    public static final Declared<LocalDate> FROM = SECTION.date("calendar.from")
            .label("Holidays count from")
            .when(form -> form.isSet(OPEN) || form.isSet(TRADING) || form.isSet(COMPONENTS))
            .means("The calendars' holidays count only from this date on.");

    public static final Declared<LocalDate> LAUNCH = SECTION.date("launch")
            .label("Launch")
            .hint("Earlier levels are marked as back-tested.")
            .means(
                    "The day on which the index went live. Earlier levels are marked as back-tested. An index of your own does not inherit the launch of a built-in one.");

    public static final Declared<LocalDate> END =
            SECTION.date("end").label("End").endsTheIndex().means("The last day that has a level.");

    private CalendarKeys() {}
}
