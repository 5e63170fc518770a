package org.plumbline.model.calendar;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import org.plumbline.model.Words;

/** The dated exceptions to {@link HolidayRules}: calendar, date, session, reason. */
final class OneOffDays {
    private static final String TABLE = """
            XNYS 2007-01-02 closed      mourning for President Ford
            XNYS 2012-10-29 closed      Hurricane Sandy
            XNYS 2012-10-30 closed      Hurricane Sandy
            XNYS 2018-12-05 closed      mourning for President Bush
            XNYS 2025-01-09 closed      mourning for President Carter
            XLON 2011-04-29 closed      royal wedding
            XLON 2012-05-28 open        spring holiday moved
            XLON 2012-06-04 closed      spring holiday moved
            XLON 2012-06-05 closed      Diamond Jubilee
            XLON 2020-05-04 open        May holiday moved
            XLON 2020-05-08 closed      VE Day anniversary
            XLON 2022-05-30 open        spring holiday moved
            XLON 2022-06-02 closed      spring holiday moved
            XLON 2022-06-03 closed      Platinum Jubilee
            XLON 2022-09-19 closed      state funeral
            XLON 2023-05-08 closed      coronation
            XDUB 2018-03-01 early_close snow
            XDUB 2018-03-02 closed      snow
            XASX 2010-04-26 closed      Anzac Day made up
            XASX 2011-04-26 closed      Anzac Day on Easter Monday
            XASX 2022-09-22 closed      day of mourning
            XHKG 2008-08-06 closed      typhoon
            XHKG 2008-08-22 closed      typhoon
            XHKG 2011-09-29 closed      typhoon
            XHKG 2013-08-14 closed      typhoon
            XHKG 2015-09-03 closed      anniversary of the end of the war
            XHKG 2016-08-02 closed      typhoon
            XHKG 2016-10-21 closed      typhoon
            XHKG 2017-08-23 closed      typhoon
            XHKG 2020-10-13 closed      typhoon
            XHKG 2021-10-13 closed      typhoon
            XHKG 2023-07-17 closed      typhoon
            XHKG 2023-09-01 closed      typhoon
            XHKG 2023-09-08 closed      rainstorm
            XHKG 2024-09-06 closed      typhoon
            XETR 2017-10-31 closed      anniversary of the Reformation
            XTKS 2019-04-30 closed      abdication
            XTKS 2019-05-01 closed      accession
            XTKS 2019-05-02 closed      between two holidays
            XTKS 2019-10-22 closed      enthronement
            XTKS 2020-07-23 closed      Marine Day moved
            XTKS 2020-07-24 closed      Sports Day moved
            XTKS 2020-08-10 closed      Mountain Day moved
            XTKS 2020-10-01 closed      system failure
            XTKS 2021-07-22 closed      Marine Day moved
            XTKS 2021-07-23 closed      Sports Day moved
            XTKS 2021-08-09 closed      Mountain Day moved
            """;

    private OneOffDays() {}

    static Map<LocalDate, Session> of(String calendar) {
        Map<LocalDate, Session> days = new HashMap<>();
        TABLE.lines().filter(line -> line.startsWith(calendar + " ")).forEach(line -> {
            String[] cells = line.split(" +", 4);
            days.put(
                    LocalDate.parse(cells[1]),
                    Words.constant(Session.class, cells[2]).orElseThrow());
        });
        return days;
    }
}
