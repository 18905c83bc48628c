//! The date for `rq` (日期) and the time for `sj` (时间).

const DATE_KEYS: &str = "rq";
const TIME_KEYS: &str = "sj";
const SECONDS_PER_DAY: i64 = 86_400;

/// What `keys` write, if they ask for the date or the time. `clock` gives local seconds since 1970.
pub(super) fn texts_for(keys: &str, clock: fn() -> i64) -> Vec<String> {
    if keys != DATE_KEYS && keys != TIME_KEYS {
        return Vec::new();
    }
    let now = clock();
    let (year, month, day) = civil_from_days(now.div_euclid(SECONDS_PER_DAY));
    let minutes = now.rem_euclid(SECONDS_PER_DAY) / 60;
    let date = format!("{year}-{month:02}-{day:02}");
    let time = format!("{:02}:{:02}", minutes / 60, minutes % 60);
    if keys == DATE_KEYS {
        vec![format!("{year}年{month}月{day}日"), date]
    } else {
        vec![time.clone(), format!("{date} {time}")]
    }
}

/// The Gregorian year, month and day, from the days since 1970 began. The calendar repeats in eras
/// of 400 years. Within one, years are counted from March, so that a leap day is the last of its year.
fn civil_from_days(days: i64) -> (i64, i64, i64) {
    const DAYS_PER_ERA: i64 = 146_097;
    const DAYS_PER_CENTURY: i64 = 36_524;
    const DAYS_BEFORE_LEAP_DAY: i64 = 4 * 365;
    /// Each five months from March have 31, 30, 31, 30 and 31 days.
    const DAYS_PER_FIVE_MONTHS: i64 = 153;
    /// The days from March of the year 0 to 1970.
    const DAYS_BEFORE_1970: i64 = 719_468;

    let days = days + DAYS_BEFORE_1970;
    let (era, day_of_era) = (days.div_euclid(DAYS_PER_ERA), days.rem_euclid(DAYS_PER_ERA));
    let leap_days = day_of_era / DAYS_BEFORE_LEAP_DAY - day_of_era / DAYS_PER_CENTURY
        + day_of_era / (DAYS_PER_ERA - 1);
    let year_of_era = (day_of_era - leap_days) / 365;
    let day_of_year = day_of_era - (365 * year_of_era + year_of_era / 4 - year_of_era / 100);
    let months_from_march = (5 * day_of_year + 2) / DAYS_PER_FIVE_MONTHS;
    let day = day_of_year - (DAYS_PER_FIVE_MONTHS * months_from_march + 2) / 5 + 1;
    // January and February fall in the next year.
    let months_from_january = months_from_march + 2;
    (400 * era + year_of_era + months_from_january / 12, months_from_january % 12 + 1, day)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn leap_days_and_new_years_fall_where_they_should() {
        let dates = [0, -1, 11_016, 11_017, 19_782, 47_540, 47_541].map(civil_from_days);
        let expected = [
            (1970, 1, 1),
            (1969, 12, 31),
            (2000, 2, 29),
            (2000, 3, 1),
            (2024, 2, 29),
            (2100, 2, 28),
            (2100, 3, 1),
        ];
        assert_eq!(dates, expected);
    }
}
