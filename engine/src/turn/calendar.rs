//! The frozen date and time of a game, and the moon that goes with it.

use crate::prelude::*;

/// A moment in US Eastern time.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct Date {
    pub year: i32,
    pub month: i32,
    pub day: i32,
    pub hour: i32,
    pub minute: i32,
    pub second: i32,
}

impl Date {
    /// Reads `YYYYMMDDhhmmss`.
    pub(super) fn parse(text: &str) -> Option<Self> {
        if text.len() != 14 || !text.bytes().all(|digit| digit.is_ascii_digit()) {
            return None;
        }
        let field = |start: usize, length: usize| text[start..start + length].parse().ok();
        let date = Self {
            year: field(0, 4)?,
            month: field(4, 2)?,
            day: field(6, 2)?,
            hour: field(8, 2)?,
            minute: field(10, 2)?,
            second: field(12, 2)?,
        };
        let next_month = Self { month: date.month + 1, day: 1, ..date };
        let exists = date.year >= 1970
            && (1..=12).contains(&date.month)
            && date.day >= 1
            && date.days_since_epoch() < next_month.days_since_epoch();
        (exists && date.hour < 24 && date.minute < 60 && date.second < 60).then_some(date)
    }

    fn days_since_epoch(self) -> i32 {
        // Years are counted from March, which puts the leap day last.
        let (year, month) = if self.month > 2 {
            (self.year, self.month - 3)
        } else {
            (self.year - 1, self.month + 9)
        };
        year * 365 + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5 + self.day - 719_469
    }

    /// 0 is Sunday.
    fn weekday(self) -> i32 {
        (self.days_since_epoch() + 4) % 7
    }

    pub(super) fn is_friday_13th(self) -> bool {
        self.weekday() == 5 && self.day == 13
    }

    #[doc(alias = "phase_of_the_moon")]
    pub(super) fn moon(self) -> Moon {
        let day_of_year =
            self.days_since_epoch() - Self { month: 1, day: 1, ..self }.days_since_epoch();
        let golden_number = (self.year - 1900) % 19 + 1;
        let mut epact = (11 * golden_number + 18) % 30;
        if epact == 25 && golden_number > 11 || epact == 24 {
            epact += 1;
        }
        match ((day_of_year + epact) * 6 + 11) % 177 / 22 % 8 {
            0 => Moon::New,
            4 => Moon::Full,
            _ => Moon::Other,
        }
    }

    fn is_summer_time(self) -> bool {
        let sunday_from = |month, day| {
            let weekday = Self { month, day, ..self }.weekday();
            (month, day + (7 - weekday) % 7, 2)
        };
        let (start, end) = match self.year {
            2007.. => (sunday_from(3, 8), sunday_from(11, 1)),
            1987.. => (sunday_from(4, 1), sunday_from(10, 25)),
            _ => (sunday_from(4, 24), sunday_from(10, 25)),
        };
        (start..end).contains(&(self.month, self.day, self.hour))
    }

    fn unix_time(self) -> i64 {
        let hour = self.hour + if self.is_summer_time() { 4 } else { 5 };
        i64::from(self.days_since_epoch()) * 86_400
            + i64::from(hour * 3600 + self.minute * 60 + self.second)
    }
}

impl State {
    #[doc(alias = "night")]
    pub(crate) fn is_night(&self) -> bool {
        !(6..=21).contains(&self.turn.date.hour)
    }

    #[doc(alias = "midnight")]
    pub(crate) fn is_midnight(&self) -> bool {
        self.turn.date.hour == 0
    }

    /// The Unix time at which the game began.
    #[doc(alias = "ubirthday", alias = "getnow")]
    pub(crate) fn birthday(&self) -> i64 {
        self.turn.date.unix_time()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn dates_are_in_eastern_time() {
        let unix_time = |text| Date::parse(text).map(Date::unix_time);
        assert_eq!(unix_time("20000110090000"), Some(947_512_800));
        assert_eq!(unix_time("20240704120000"), Some(1_720_108_800));
    }

    #[test]
    fn impossible_dates_are_refused() {
        for text in ["", "2000011009000x", "20010229000000", "20001301000000", "20000110240000"] {
            assert_eq!(Date::parse(text), None, "{text}");
        }
    }

    #[test]
    fn october_2000_had_a_full_moon_on_friday_13th() {
        let date = Date::parse("20001013090000").unwrap();
        assert!(date.is_friday_13th());
        assert_eq!(date.moon(), Moon::Full);
    }
}
