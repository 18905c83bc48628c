//! The date for `rq` (日期) and the time for `sj` (时间).

const DAY: i64 = 86_400;

/// The year, month and day, from the days since 1970 began. Years are counted from March within
/// the calendar's cycle of 400, so that a leap day is the last of its year.
fn civil(days: i64) -> (i64, i64, i64) {
    const CYCLE: i64 = 146_097;
    /// The days from March of the year 0 to 1970.
    const EPOCH: i64 = 719_468;
    let (cycle, day) = ((days + EPOCH).div_euclid(CYCLE), (days + EPOCH).rem_euclid(CYCLE));
    let year = (day - day / 1460 + day / 36_524 - day / (CYCLE - 1)) / 365;
    let day = day - (365 * year + year / 4 - year / 100);
    // Each five months from March have 153 days.
    let month = (5 * day + 2) / 153;
    (400 * cycle + year + month / 10, (month + 2) % 12 + 1, day - (153 * month + 2) / 5 + 1)
}

/// What `keys` write, if they ask for the date or the time. `clock` gives local seconds since 1970.
pub(super) fn offered(keys: &str, clock: fn() -> i64) -> Vec<String> {
    if !["rq", "sj"].contains(&keys) {
        return Vec::new();
    }
    let now = clock();
    let ((year, month, day), minute) = (civil(now.div_euclid(DAY)), now.rem_euclid(DAY) / 60);
    let date = format!("{year}-{month:02}-{day:02}");
    let time = format!("{:02}:{:02}", minute / 60, minute % 60);
    if keys == "rq" {
        vec![format!("{year}年{month}月{day}日"), date]
    } else {
        vec![time.clone(), format!("{date} {time}")]
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn leap_days_and_new_years_fall_where_they_should() {
        let dates = [0, -1, 11_016, 11_017, 19_782, 47_540, 47_541].map(civil);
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
