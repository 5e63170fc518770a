package org.plumbline.data.close;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.data.Importer;
import org.plumbline.data.facts.Kind;
import org.plumbline.data.facts.SeriesKey;
import org.plumbline.data.life.Milestone;
import org.plumbline.data.life.Notices;
import org.plumbline.data.life.internal.Notice;
import org.plumbline.model.Progress;
import org.plumbline.model.analysis.internal.MemberChange;
import org.plumbline.model.analysis.internal.MemberChange.Why;
import org.plumbline.model.analysis.internal.MemberChanges;

/** Which notices go out with each close, and what the history says afterwards. */
class AnnouncementsTest extends Closing {
    private static final String THURSDAY = "2024-01-11";
    private static final String FRIDAY = "2024-01-12";

    /** LISTED follows the list L, which has A and B, with one share of each. */
    private void publishListed(String members) {
        load(
                "id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\nD,USD,US,XNYS\n",
                closes("A", MONDAY, flat(60, 5)),
                closes("B", MONDAY, flat(40, 5)),
                closes("C", MONDAY, flat(20, 5)),
                "date,list,id\n2024-01-05,L,A\n2024-01-05,L,B\n" + members);
        workspace.define("listed.toml", """
                id = "LISTED"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "price"
                selection = { list = "L", follow_list = true }
                """);
        publish("LISTED", MONDAY);
    }

    private void publishFlatPair() {
        publishPair();
        load(
                closes("A", TUESDAY, flat(100, 4)),
                closes("B", TUESDAY, flat(100, 4)),
                closes("C", TUESDAY, flat(100, 4)));
    }

    private List<Notice> publish(String index, String date) {
        workspace.oversight().publish(index, LocalDate.parse(date), "closer", "Agreed", Progress.NONE);
        return sent(date);
    }

    private List<Notice> sent(String date) {
        return workspace
                .announcements()
                .ofClose(workspace.state(), LocalDate.parse(date), false, Progress.NONE)
                .notices();
    }

    private List<Milestone> history(String index, Milestone.Type type) {
        return workspace.chronicle(index).milestones(run(index)).stream()
                .filter(made -> made.type() == type)
                .toList();
    }

    @Test
    void aChangeOfTheListIsAnnouncedOnceAndIsInTheHistory() {
        publishListed("2024-01-11,L,A\n2024-01-11,L,C\n");
        Notice notice = sent(MONDAY).get(0);
        assertThat(notice.fileName()).isEqualTo("LISTED_notice_members_2024-01-11.txt");
        assertThat(notice.text())
                .contains(
                        "B leaves the index before the open of 2024-01-11",
                        "C enters the index before the open of 2024-01-11");
        for (String day : List.of(TUESDAY, WEDNESDAY, THURSDAY, FRIDAY))
            assertThat(publish("LISTED", day)).isEmpty();

        // B was 40 of 100, and C is 20 of 80.
        assertThat(history("LISTED", Milestone.Type.MEMBER_CHANGE))
                .singleElement()
                .satisfies(made -> {
                    assertThat(made.what()).contains("B leaves at 40.00%", "C enters at 25.00%");
                    assertThat(made.notice().apply(Progress.NONE)).isEqualTo(notice.text());
                });
        assertThat(MemberChanges.of(run("LISTED")))
                .extracting(MemberChange::why)
                .containsOnly(Why.LIST);
    }

    @Test
    void aMemberOfTheListWithoutACloseIsAnnouncedOnlyOnceItCanJoin() {
        publishListed("2024-01-10,L,A\n2024-01-10,L,D\n");
        assertThat(sent(MONDAY).get(0).text())
                .contains("B leaves", "1 member that the index cannot take in yet")
                .doesNotContain("D enters");
        publish("LISTED", WEDNESDAY);
        load(closes("D", THURSDAY, 30));
        assertThat(publish("LISTED", THURSDAY))
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .contains("D enters the index before the open of 2024-01-12");
    }

    @Test
    void aNoticeIsRevisedAndWithdrawnAsItsEventIs() {
        publishFlatPair();
        load(ACTIONS + "2024-01-17,B,delisting,,,,\n");
        assertThat(workspace
                        .announcements()
                        .due(board(TUESDAY, "closer"), Progress.NONE)
                        .notices())
                .extracting(Notice::fileName)
                .containsExactly("PAIR_notice_members_2024-01-17.txt");
        assertThat(publish("PAIR", TUESDAY)).extracting(Notice::title).containsExactly("Extraordinary adjustment");
        assertThat(workspace
                        .announcements()
                        .due(board(WEDNESDAY, "closer"), Progress.NONE)
                        .notices())
                .isEmpty();

        load(ACTIONS + "2024-01-17,B,delisting,,90,,\n");
        assertThat(publish("PAIR", WEDNESDAY))
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .startsWith("REVISED")
                .contains("price 90");

        workspace.withdraw(new SeriesKey(Kind.ACTIONS, "B", "delisting"), LocalDate.parse("2024-01-17"), "Called off");
        assertThat(publish("PAIR", THURSDAY))
                .singleElement()
                .extracting(Notice::text)
                .asString()
                .startsWith("WITHDRAWN");
        assertThat(publish("PAIR", FRIDAY)).isEmpty();
        assertThat(sent(TUESDAY)).extracting(Notice::title).containsExactly("Extraordinary adjustment");
    }

    @Test
    void aReplacementIsNamedAheadAndAfterwards() {
        load(
                "id,currency,country,exchange\nA,USD,US,XNYS\nB,USD,US,XNYS\nC,USD,US,XNYS\n",
                closes("A", MONDAY, flat(60, 4)),
                closes("B", MONDAY, flat(40, 4)),
                closes("C", MONDAY, flat(20, 4)),
                ACTIONS + "2024-01-10,B,takeover,,,,\n");
        workspace.define("top.toml", """
                id = "TOP"
                formula = "divisor"
                currency = "USD"
                return = "gross"
                start = 2024-01-08
                weighting = "equal"
                removals = "replace"
                rankings.r = { figure = "price", count = 2 }
                """);
        assertThat(publish("TOP", MONDAY).get(0).text()).contains("B leaves", "(takeover)", "C enters", "(replaces B)");
        List<MemberChange> changes = MemberChanges.of(run("TOP"));
        assertThat(changes)
                .extracting(MemberChange::id, MemberChange::enters, MemberChange::why)
                .containsExactly(tuple("B", false, Why.REMOVAL), tuple("C", true, Why.REPLACEMENT));
        assertThat(changes).allSatisfy(change -> assertThat(change.weight()).isCloseTo(0.5, within(1e-6)));
    }

    @Test
    void spinOffsSuccessorsAndTheCommitteesRemovalsAreToldApart() {
        publishFlatPair();
        load(
                "id,currency,country,exchange\nS,USD,US,XNYS\n",
                ACTIONS + "2024-01-09,A,spin_off,1,10,,S\n",
                DECISIONS + "2024-01-10,PAIR,successor,Renamed,B,C,\n2024-01-12,PAIR,removal,Sanctioned,S,,\n");
        List<MemberChange> changes = MemberChanges.of(run("PAIR", "spin_offs=join"));
        assertThat(changes)
                .extracting(
                        change -> change.date().toString(), MemberChange::id, MemberChange::enters, MemberChange::why)
                .containsExactly(
                        tuple(TUESDAY, "S", true, Why.SPIN_OFF),
                        tuple(WEDNESDAY, "B", false, Why.SUCCESSION),
                        tuple(WEDNESDAY, "C", true, Why.SUCCESSION),
                        tuple(FRIDAY, "S", false, Why.DECISION));
        // A tenth of A, which is half of the index.
        assertThat(changes.get(0).weight()).isCloseTo(0.05, within(1e-6));
    }

    @Test
    void aBasketAndAVolatilityTargetHaveTheirChangesToo() {
        defineBasket();
        load(ACTIONS + "2024-01-31,B,delisting,,,,\n");
        assertThat(MemberChanges.outsideRebalances(
                        run("BASKET", "removals=exit"), LocalDate.parse("2024-01-30"), LocalDate.parse("2024-02-02")))
                .singleElement()
                .satisfies(change -> {
                    assertThat(change.id() + " " + change.why()).isEqualTo("B REMOVAL");
                    assertThat(change.weight()).isCloseTo(0.5, within(1e-9));
                });

        loadFund(100, 100, 100, 100);
        load("id,currency\nNEW,EUR\n", closes("NEW", "2016-09-06", flat(50, 35)));
        amend("SOLTVS1", "2016-10-20", "fund", "NEW", "x");
        assertThat(MemberChanges.of(run("SOLTVS1")))
                .extracting(MemberChange::id, MemberChange::enters, MemberChange::why)
                .containsExactly(tuple("IE00B81TMV64", false, Why.SUBSTITUTION), tuple("NEW", true, Why.SUBSTITUTION));
    }

    @Test
    void anOverlayChangesItsUnderlyingByAnAmendment() {
        publishFlatPair();
        defineOverlay();
        amend("OVER", WEDNESDAY, "underlying", "C", "x");
        assertThat(MemberChanges.of(run("OVER")))
                .extracting(change -> change.date().toString(), MemberChange::id, MemberChange::why)
                .containsExactly(tuple(WEDNESDAY, "PAIR", Why.AMENDMENT), tuple(WEDNESDAY, "C", Why.AMENDMENT));
    }

    @Test
    void aDisruptionThatIsRecordedAfterItsDayIsAnnouncedWithItsRestatement() {
        publishFlatPair();
        publish("PAIR", WEDNESDAY);
        load(DECISIONS + "2024-01-09,PAIR,market_disruption,Outage,,,\n");
        assertThat(publish("PAIR", THURSDAY))
                .extracting(Notice::fileName)
                .containsExactly("PAIR_notice_restatement_2024-01-11.txt", "PAIR_notice_disruption_2024-01-09.txt");
        assertThat(publish("PAIR", FRIDAY)).isEmpty();
    }

    @Test
    void aRestatementThatOnlyGivesADayBackIsAnnounced() {
        publishFlatPair();
        load(DECISIONS + "2024-01-09,PAIR,market_disruption,Outage,,,\n");
        publish("PAIR", WEDNESDAY);
        Importer importer = workspace.importer("Bob");
        importer.store(importer.undo(workspace.state().data().imports().last(), Progress.NONE), "None", Progress.NONE);
        assertThat(publish("PAIR", THURSDAY))
                .extracting(Notice::text)
                .satisfiesExactly(
                        restated -> assertThat(restated).contains("Restatement", "by being added"),
                        disruption -> assertThat(disruption).contains("WITHDRAWN", "Outage"));
    }

    @Test
    void anOverlayAnnouncesTheDisruptionOfTheIndexUnderIt() {
        publishFlatPair();
        defineOverlay();
        publish("OVER", TUESDAY);
        load(DECISIONS + "2024-01-10,PAIR,market_disruption,Outage,,,\n");
        assertThat(publish("OVER", THURSDAY))
                .extracting(Notice::fileName)
                .containsExactly("OVER_notice_disruption_2024-01-10.txt");
    }

    @Test
    void aFundsDisruptedDayIsAnnouncedAfterItsDay() {
        loadFund(100.1, NONE, 100.3);
        publish("SOLTVS1", "2016-10-19");
        load(DECISIONS + "2016-10-20,SOLTVS1,disrupted_day,No NAV,IE00B81TMV64,,\n");
        assertThat(workspace
                        .chronicle("SOLTVS1")
                        .notices()
                        .due(run("SOLTVS1"), Notices.Subject.ADJUSTMENT, Progress.NONE))
                .singleElement()
                .asString()
                .contains("Market disruption", "2016-10-20", "No NAV");
        assertThat(publish("SOLTVS1", "2016-10-21")).extracting(Notice::topic).containsExactly(Notice.Topic.DISRUPTION);
        assertThat(history("SOLTVS1", Milestone.Type.DECISION).get(0).what()).contains("market disruption");
    }

    @Test
    void aCloseWritesItsNoticesOnceAndListsThemInItsManifest() {
        Path out = folder.resolve("out");
        publishListed("2024-01-12,L,A\n2024-01-12,L,C\n");
        String members = "LISTED_notice_members_2024-01-12.txt";
        // Monday's close wrote no files, so the outbox begins with what still stands.
        workspace.outbox().send(close(TUESDAY), out, Progress.NONE);
        assertThat(out.resolve(members)).content().contains("C enters");
        assertThat(out.resolve("manifest_2024-01-09.csv")).content().contains(members);

        load(DECISIONS + "2024-01-10,LISTED,market_disruption,Outage,,,\n");
        workspace.outbox().send(close(WEDNESDAY), out, Progress.NONE);
        assertThat(out.resolve("LISTED_notice_disruption_2024-01-10.txt"))
                .content()
                .contains("Outage");

        load("date,list,id\n2024-01-12,L,A\n2024-01-12,L,B\n2024-01-12,L,C\n");
        workspace.outbox().send(close(THURSDAY), out, Progress.NONE);
        String revised = "LISTED_notice_members_2024-01-12_revised_2024-01-11.txt";
        assertThat(out.resolve(revised)).content().contains("C enters").doesNotContain("B leaves");
        assertThat(out.resolve("manifest_2024-01-11.csv"))
                .content()
                .contains(revised, "notice_disruption")
                .doesNotContain(members);
    }

    @Test
    void onlyAComponentIsSaidToLeaveByADecision() {
        publishFlatPair();
        load(DECISIONS + "2024-01-11,PAIR,removal,Sanctioned,C,,\n2024-01-12,PAIR,removal,Sanctioned,B,,\n");
        assertThat(publish("PAIR", TUESDAY))
                .extracting(Notice::text)
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("C cannot be selected")
                                .doesNotContain("leaves"),
                        second -> assertThat(second).contains("B leaves the index"));
        for (String day : List.of(WEDNESDAY, THURSDAY, FRIDAY))
            assertThat(publish("PAIR", day)).isEmpty();
    }

    @Test
    void anAmendmentThatIsWithdrawnAfterItsDayIsWithdrawnFromClientsToo() {
        publishFlatPair();
        amend("PAIR", TUESDAY, "controls.level_move", "0.04", "Chief");
        publish("PAIR", TUESDAY);
        publish("PAIR", WEDNESDAY);
        workspace
                .amendments()
                .store(workspace.amendments().planWithdrawal(1, Progress.NONE), "Chief", "Mistaken", Progress.NONE);
        assertThat(publish("PAIR", THURSDAY))
                .extracting(Notice::fileName)
                .containsExactly("PAIR_notice_amendment_2024-01-09_withdrawn_2024-01-11.txt");
    }

    @Test
    void aRemovalThatABasketIgnoresIsNotAnnounced() {
        defineBasket();
        publish("BASKET", "2024-01-31");
        load(DECISIONS + "2024-02-02,BASKET,removal,Sanctioned,B,,\n");
        assertThat(publish("BASKET", "2024-02-01")).extracting(Notice::topic).doesNotContain(Notice.Topic.DECISION);
        assertThat(history("BASKET", Milestone.Type.DECISION).get(0).what()).contains("no effect");
    }
}
