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
            XSES 2006-01-10 closed      Hari Raya Haji as proclaimed
            XSES 2006-01-11 open        Hari Raya Haji was a day earlier
            XSES 2007-01-02 closed      Hari Raya Haji of 2006 made up
            XSES 2007-11-08 closed      Deepavali as proclaimed
            XSES 2007-11-09 open        Deepavali was a day earlier
            XSES 2008-10-27 closed      Deepavali as proclaimed
            XSES 2008-10-28 open        Deepavali was a day earlier
            XSES 2011-08-30 closed      Hari Raya Puasa as proclaimed
            XSES 2011-08-31 open        Hari Raya Puasa was a day earlier
            XSES 2011-10-25 open        Deepavali was a day later
            XSES 2011-10-26 closed      Deepavali as proclaimed
            XSES 2014-10-22 closed      Deepavali as proclaimed
            XSES 2014-10-23 open        Deepavali was a day earlier
            XSES 2015-08-07 closed      fifty years of independence
            XSES 2015-09-11 closed      election
            XSES 2020-07-10 closed      election
            XSES 2023-09-01 closed      election
            XMEX 2010-09-17 closed      two hundred years of independence
            XJSE 2006-03-01 closed      election
            XJSE 2008-05-02 closed      Human Rights Day on Good Friday made up
            XJSE 2009-04-22 closed      election
            XJSE 2011-05-18 closed      election
            XJSE 2011-12-27 closed      Christmas Day made up
            XJSE 2014-05-07 closed      election
            XJSE 2016-08-03 closed      election
            XJSE 2016-12-27 closed      Christmas Day made up
            XJSE 2019-05-08 closed      election
            XJSE 2021-11-01 closed      election
            XJSE 2022-12-27 closed      Christmas Day made up
            XJSE 2023-12-15 closed      Rugby World Cup
            XJSE 2024-05-29 closed      election
            XNZE 2022-09-26 closed      day of mourning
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
