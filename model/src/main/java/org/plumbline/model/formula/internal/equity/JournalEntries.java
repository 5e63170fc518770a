package org.plumbline.model.formula.internal.equity;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.working.AppliedEvent;
import org.plumbline.model.working.Step;

/** What has been written down so far about a day of the shares or the divisor formula. */
final class JournalEntries {
    final ShareChanges shareChanges = new ShareChanges();
    final LevelAttribution attribution = new LevelAttribution();
    final List<AppliedEvent> events = new ArrayList<>();
    final List<Step> beforeOpen = new ArrayList<>();
    final List<Step> afterClose = new ArrayList<>();
}
