package pcarp.engine.compliance;

import java.time.LocalDate;
import pcarp.api.Dates;
import pcarp.api.railway.Timeline;
import pcarp.lib.notation.DayNumbers;

/** A railway's days as its user knows them: by their dates, or without those, by their numbers. */
record DayNames(Dates calendar, Timeline timeline) {
  LocalDate read(String option, String text) {
    return DayNumbers.date(text, option + " is \"" + text + "\"", calendar, timeline);
  }

  Object cell(LocalDate date) {
    return calendar.firstDay().isPresent() ? date : timeline.onOrAfter(date) + 1;
  }

  String inSentence(LocalDate date) {
    return (calendar.firstDay().isPresent() ? "" : "day ") + cell(date);
  }
}
