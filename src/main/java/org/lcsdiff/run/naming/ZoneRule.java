package org.lcsdiff.run.naming;

import java.time.LocalDate;

/**
 * A POSIX time zone rule such as {@code CET-1CEST,M3.5.0,M10.5.0/3}. It is parsed while the offset
 * is worked out, so an instance can be asked only once.
 */
final class ZoneRule {
  private static final int HOUR = 3600;
  private static final int DAY = 24 * HOUR;

  private String rule;
  private int at;

  ZoneRule(String rule) {
    this.rule = rule;
  }

  int offsetAt(long time) {
    if (!skipName()) {
      return 0;
    }
    int standard = -duration();
    if (!skipName()) {
      return standard;
    }
    int summer = at == rule.length() || rule.charAt(at) == ',' ? standard + HOUR : -duration();
    if (at == rule.length()) {
      rule += ",M3.2.0,M11.1.0"; // The C library's default, that of the United States.
    }
    int year = LocalDate.ofEpochDay(Math.floorDiv(time + standard, DAY)).getYear();
    long start = nextClockChange(year) - standard;
    long end = nextClockChange(year) - summer;
    boolean inSummer = start < end ? time >= start && time < end : time >= start || time < end;
    return inSummer ? summer : standard;
  }

  /** False if there is no name, which takes three characters or more. */
  private boolean skipName() {
    int start = at;
    if (skip('<')) {
      at = Math.max(at, rule.indexOf('>', at) + 1);
    } else {
      while (at < rule.length() && Character.isLetter(rule.charAt(at))) {
        at++;
      }
    }
    return at - start >= 3;
  }

  /**
   * Reads the next date of the rule, and returns its local time in this year, in seconds since
   * 1970.
   */
  private long nextClockChange(int year) {
    skip(',');
    LocalDate date = LocalDate.of(year, 1, 1);
    if (skip('M')) {
      date = date.withMonth(number());
      int week = skip('.') ? number() : 1;
      int weekday = skip('.') ? number() : 0;
      int days = Math.floorMod(weekday - date.getDayOfWeek().getValue(), 7) + 7 * (week - 1);
      date = date.plusDays(days < date.lengthOfMonth() ? days : days - 7);
    } else if (skip('J')) {
      int day = number(); // This form never counts February 29.
      date = date.plusDays(date.isLeapYear() && day >= 60 ? day : day - 1);
    } else {
      date = date.plusDays(number());
    }
    return date.toEpochDay() * DAY + (skip('/') ? duration() : 2 * HOUR);
  }

  private int duration() {
    skip('+');
    int sign = skip('-') ? -1 : 1;
    int seconds = number() * HOUR;
    seconds += skip(':') ? number() * 60 : 0;
    return sign * (seconds + (skip(':') ? number() : 0));
  }

  private int number() {
    int value = 0;
    while (at < rule.length() && Character.isDigit(rule.charAt(at))) {
      value = 10 * value + rule.charAt(at++) - '0';
    }
    return value;
  }

  private boolean skip(char expected) {
    boolean found = at < rule.length() && rule.charAt(at) == expected;
    at += found ? 1 : 0;
    return found;
  }
}
