package org.lcsdiff.run.naming;

import java.time.Instant;
import java.time.LocalDate;
import java.util.Map;

/** Formats the modification times in the headers of a patch. */
public final class Timestamps {
  private static final String DAYS = "MonTueWedThuFriSatSun";
  private static final String MONTHS = "JanFebMarAprMayJunJulAugSepOctNovDec";

  private final LocalZone zone;
  private final boolean traditional;

  /**
   * Creates a formatter.
   *
   * @param variables the environment, whose {@code TZ} and {@code TZDIR} give the time zone
   * @param traditional whether to write "Mon Dec 21 10:33:11 2026", as POSIX asks of {@code -c}
   */
  public Timestamps(Map<String, String> variables, boolean traditional) {
    zone = new LocalZone(variables.get("TZ"), variables.getOrDefault("TZDIR", ""));
    this.traditional = traditional;
  }

  public String format(Instant time) {
    int offset = zone.offsetAt(time.getEpochSecond());
    long local = time.getEpochSecond() + offset;
    LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(local, 86_400));
    int second = Math.floorMod(local, 86_400);
    String clock =
        pad(second / 3600, 2) + ":" + pad(second / 60 % 60, 2) + ":" + pad(second % 60, 2);
    if (traditional) {
      int day = 3 * (date.getDayOfWeek().getValue() - 1);
      int month = 3 * (date.getMonthValue() - 1);
      return (DAYS.substring(day, day + 3) + " " + MONTHS.substring(month, month + 3))
          + (date.getDayOfMonth() < 10 ? "  " : " ")
          + (date.getDayOfMonth() + " " + clock + " " + date.getYear());
    }
    int minutes = Math.abs(offset) / 60;
    return (date + " " + clock + "." + pad(time.getNano(), 9))
        + (offset < 0 ? " -" : " +")
        + pad(minutes / 60 * 100 + minutes % 60, 4);
  }

  private static String pad(int value, int digits) {
    String text = Integer.toString(value);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }
}
